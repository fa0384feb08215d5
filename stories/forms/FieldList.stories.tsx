import { ActionButton, FieldList, Form, FormField, Input, NumberInput } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

interface Item {
  product: string;
  quantity: number;
}

const save = () => new Promise((resolve) => setTimeout(resolve, 600));

const meta = {
  title: 'Forms/FieldList',
  component: FieldList<Item>,
  args: {
    name: 'items',
    label: 'Items',
    itemLabel: 'Item',
    newItem: { quantity: 1 },
    defaultValue: [
      { product: 'Filter papers', quantity: 4 },
      { product: 'House blend', quantity: 12 },
    ],
    children: (row) => (
      <>
        <FormField name={row.name('product')} label="Product" required>
          <Input defaultValue={row.defaultValue.product} />
        </FormField>
        <FormField name={row.name('quantity')} label="Quantity" required>
          <NumberInput defaultValue={row.defaultValue.quantity} min={1} step={1} />
        </FormField>
      </>
    ),
  },
  render: (args) => (
    <Form id="order" onAction={save} style={{ maxWidth: 560 }}>
      <FieldList {...args} />
      <ActionButton type="submit" action="save-order" label="Save order" />
    </Form>
  ),
} satisfies Meta<typeof FieldList<Item>>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

/** The summary says which row is at fault. */
export const WithAnError: Story = {
  async play({ canvas, userEvent }) {
    for (const name of ['Add item', 'Save order'])
      await userEvent.click(canvas.getByRole('button', { name }));
  },
};
