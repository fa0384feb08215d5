import { ActionButton, DataTable } from '@cortexui/components';
import { installCortexUIRuntime } from '@cortexui/runtime';
import { range, render } from './render.js';

const rendered = new Set();
const columns = [{ key: 'name', header: 'Name', render: ({ id, name }) => rendered.add(id) && name }];
const rowActions = () => <ActionButton action="ping" label="Ping" onAction={async () => {}} />;
const rows = range(1000).map((id) => ({ id, name: `Person ${id}` }));

render(<DataTable id="users" entity="user" rows={rows} columns={columns} rowActions={rowActions} />);

export async function otherRowsRendered() {
  if (rendered.size !== rows.length) throw new Error(`Only ${rendered.size} rows are on the page.`);
  rendered.clear();
  const { status } = await installCortexUIRuntime(window).trigger('ping-500');
  if (status !== 'success') throw new Error(`The action ended as ${status}.`);
  rendered.delete(500);
  return rendered.size;
}
