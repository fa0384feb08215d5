import { Disclosure } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Navigation/Disclosure',
  component: Disclosure,
  args: { id: 'delivery', title: 'Delivery details', children: 'Leave parcels at the loading bay.' },
} satisfies Meta<typeof Disclosure>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Agents open it with `trigger('delivery-toggle')`. */
export const Closed: Story = {};

export const Open: Story = { args: { defaultOpen: true } };

/** Those that share a `name` open one at a time. */
export const Accordion: Story = {
  render: () => (
    <div style={{ display: 'grid', gap: 8 }}>
      <Disclosure id="delivery" name="order" title="Delivery" defaultOpen>
        Leave parcels at the loading bay.
      </Disclosure>
      <Disclosure id="billing" name="order" title="Billing">
        Invoices are due in 30 days.
      </Disclosure>
    </div>
  ),
};

export const NarrowWithLongText: Story = {
  args: {
    style: { maxWidth: 343 },
    title: 'What happens to open orders when a customer account is archived?',
  },
};
