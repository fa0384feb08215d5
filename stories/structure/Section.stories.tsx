import { ActionButton, Section } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = { title: 'Structure/Section', component: Section } satisfies Meta<typeof Section>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The button emits the section's name and its record. */
export const WithARecord: Story = {
  name: 'With a Record',
  args: { id: 'billing', title: 'Billing', entity: 'account', entityId: 'acct-7' },
  render: (args) => (
    <Section {...args}>
      <p>The next invoice is due on 1 April.</p>
      <ActionButton action="pay-invoice" label="Pay now" />
    </Section>
  ),
};

/** `scope` and `requiredRoles` pass to everything inside too. */
export const WithRoles: Story = {
  args: { id: 'workspace', title: 'Workspace', scope: 'tenant', requiredRoles: ['admin'] },
  render: (args) => (
    <Section
      {...args}
      actions={<ActionButton action="export-data" label="Export" variant="secondary" size="small" />}
    >
      <p>Only administrators can export the data of a workspace.</p>
    </Section>
  ),
};
