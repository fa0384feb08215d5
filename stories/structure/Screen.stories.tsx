import { ActionButton, Screen, Section } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = { title: 'Structure/Screen', component: Screen } satisfies Meta<typeof Screen>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Heading levels follow the nesting, and every action here acts on order 1042. */
export const AboutARecord: Story = {
  name: 'About a Record',
  args: { id: 'order-detail', title: 'Order 1042', entity: 'order', entityId: 1042 },
  render: (args) => (
    <Screen {...args} actions={<ActionButton action="print-order" label="Print" variant="secondary" />}>
      <Section id="payment" title="Payment">
        <p>Paid by card on 3 March.</p>
      </Section>
      <Section id="shipping" title="Shipping">
        <p>Two parcels are packed.</p>
        <ActionButton action="ship-order" label="Ship order" />
      </Section>
    </Screen>
  ),
};
