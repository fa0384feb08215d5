import { FormField, Textarea } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Forms/Textarea',
  component: Textarea,
  args: { name: 'notes' },
  render: (args) => (
    <FormField label="Notes" style={{ maxWidth: 360 }}>
      <Textarea {...args} />
    </FormField>
  ),
} satisfies Meta<typeof Textarea>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Empty: Story = { args: { placeholder: 'Only your team sees this.' } };

/** It grows with its text, unless you give it `rows`. */
export const LongText: Story = {
  args: { defaultValue: 'Deliver to the side entrance, and call ahead. '.repeat(8) },
};

export const Invalid: Story = {
  render: (args) => (
    <FormField label="Notes" error="Say why the order was refunded." required style={{ maxWidth: 360 }}>
      <Textarea {...args} />
    </FormField>
  ),
};

export const Disabled: Story = { args: { disabled: true, defaultValue: 'Call ahead.' } };
