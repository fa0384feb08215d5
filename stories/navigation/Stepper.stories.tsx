import { Stepper } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const customer = { value: 'customer', label: 'Customer', description: 'Who it is for' };
const goods = { value: 'items', label: 'Items', description: 'What they want' };
const payment = { value: 'payment', label: 'Payment', description: 'How they pay' };
const items = [customer, goods, payment];

const meta = {
  title: 'Navigation/Stepper',
  component: Stepper,
  args: { id: 'new-order', label: 'New order', items },
} satisfies Meta<typeof Stepper>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Agents move with `new-order-next` and `new-order-back`, or go back to a step with `new-order-customer`. */
export const Wizard: Story = {
  args: {
    controls: true,
    defaultValue: 'items',
    items: [
      { ...customer, content: 'The order is for Alder Logistics.' },
      { ...goods, content: 'Four pallets of packing crates.' },
      { ...payment, content: 'On account, due in 30 days.' },
    ],
  },
};

/** With a `value` and nothing to call, it only shows progress. */
export const ProgressOnly: Story = { args: { value: 'customer' } };

export const Failed: Story = {
  name: 'Error',
  args: { defaultValue: 'payment', items: [customer, { ...goods, status: 'error' }, payment] },
};

export const LongText: Story = {
  args: {
    defaultValue: 'items',
    items: [
      customer,
      { ...goods, label: 'Items, quantities and special packing instructions for the warehouse' },
      payment,
    ],
  },
};
