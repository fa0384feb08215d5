import { FormField, NumberInput } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Forms/NumberInput',
  component: NumberInput,
  args: { name: 'amount' },
  render: ({ label = 'Amount', ...args }) => (
    <FormField label={label} style={{ maxWidth: 240 }}>
      <NumberInput {...args} />
    </FormField>
  ),
} satisfies Meta<typeof NumberInput>;

export default meta;
type Story = StoryObj<typeof meta>;

/** People read 1.234,50 €. Agents and the form get 1234.5. */
export const Currency: Story = { args: { locale: 'de-DE', currency: 'EUR', min: 0, defaultValue: 1234.5 } };

/** With a `step`, it has buttons. */
export const Quantity: Story = { args: { label: 'Quantity', min: 1, max: 99, step: 1, defaultValue: 3 } };

export const OverItsLimit: Story = {
  args: { label: 'Discount', format: { style: 'percent' }, max: 0.5, defaultValue: 0.75 },
};
