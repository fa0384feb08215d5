import { Tabs } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const items = [
  { value: 'profile', label: 'Profile', content: 'Name, address and contacts.' },
  { value: 'orders', label: 'Orders', content: 'Twelve orders this year.' },
  { value: 'invoices', label: 'Invoices', content: 'Two invoices are overdue.' },
];

const meta = {
  title: 'Navigation/Tabs',
  component: Tabs,
  args: { id: 'customer', label: 'Customer', items },
} satisfies Meta<typeof Tabs>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Agents open a tab with `trigger('customer-orders')`. */
export const Default: Story = {};

export const Vertical: Story = { args: { orientation: 'vertical', defaultValue: 'orders' } };

export const Disabled: Story = {
  args: {
    items: [
      ...items,
      { value: 'audit', label: 'Audit log', disabled: true, disabledReason: 'For admins only.' },
    ],
  },
};

/** Tabs that do not fit scroll sideways. */
export const NarrowWithLongText: Story = {
  args: {
    style: { maxWidth: 343 },
    items: [
      ...items,
      { value: 'consent', label: 'Consent and communication preferences', content: 'By email only.' },
    ],
  },
};
