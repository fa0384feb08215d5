import { ActionButton, CortexProvider, Form, FormField, Input, Screen, Section } from '@cortexui/components';
import { Inspector } from '@cortexui/components/inspector';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';

const meta = {
  title: 'Agents/Inspector',
  component: Inspector,
  args: { defaultOpen: true },
  parameters: { docs: { story: { inline: false, height: '640px' } } },
  render: (args) => (
    <CortexProvider>
      <Screen
        id="customer"
        title="Northwind Traders"
        entity="customer"
        entityId={42}
        style={{ maxWidth: 420 }}
      >
        <Section id="contact" title="Contact">
          <Form id="details" onAction={() => new Promise((resolve) => setTimeout(resolve, 400))}>
            <FormField name="email" label="Email" required>
              <Input type="email" defaultValue="orders@example.com" />
            </FormField>
            <ActionButton type="submit" action="save-customer" label="Save" />
          </Form>
        </Section>
        <ActionButton action="delete-customer" label="Delete customer" variant="danger" />
        <p>
          <button type="button">A button with no contract</button>
        </p>
      </Screen>
      <Inspector {...args} />
    </CortexProvider>
  ),
} satisfies Meta<typeof Inspector>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Opens one of the inspector's views, which lie in a shadow root. */
const view = (name: string, text: string): Story => ({
  play: () =>
    waitFor(async () => {
      const root = document.querySelector('cortexui-inspector')?.shadowRoot;
      const tabs = [...(root?.querySelectorAll<HTMLElement>('[role=tab]') ?? [])];
      tabs.find((tab) => tab.textContent.startsWith(name))?.click();
      await expect(root?.querySelector('[role=tabpanel]:not([hidden])')).toHaveTextContent(text);
    }),
});

export const Snapshot: Story = view('Snapshot', '"screen": "customer"');

export const Tools: Story = view('Tools', 'save_customer');

export const Events: Story = view('Events', 'Nothing yet');

export const Findings: Story = view('Findings', 'control-without-contract');

export const Closed: Story = { args: { defaultOpen: false } };

export const NarrowScreen: Story = { ...Tools, globals: { viewport: { value: 'mobile1' } } };
