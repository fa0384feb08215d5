import {
  ActionButton,
  CortexProvider,
  DataTable,
  Form,
  FormField,
  Input,
  Screen,
} from '@cortexui/components';
import { range, render } from './render.js';

const rows = range(20).map((id) => ({ id, name: `Person ${id}` }));

const screen = (
  <CortexProvider webmcp>
    <Screen id="users" title="Users">
      <Form id="invite" onAction={async () => {}}>
        <FormField name="email" label="Email">
          <Input />
        </FormField>
        <ActionButton type="submit" action="invite-user" label="Invite" />
      </Form>
      <DataTable
        id="list"
        entity="user"
        rows={rows}
        columns={[{ key: 'name', header: 'Name' }]}
        rowActions={() => <ActionButton action="ping" label="Ping" onAction={async () => {}} />}
      />
    </Screen>
  </CortexProvider>
);

export const tools = async () => (await document.modelContext.getTools()).length;

export async function rounds(count) {
  for (const round of range(count)) {
    const unmount = render(screen);
    const step =
      round % 2 ? { trigger: 'ping-3' } : { submit: 'invite', values: { email: `${round}@example.com` } };
    const [{ status }] = await window.__CORTEX_UI__.run([step]);
    if (status !== 'success' || (await tools()) !== 4)
      throw new Error(`Round ${round} went wrong: ${status}.`);
    unmount();
  }
}
