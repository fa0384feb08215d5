import { FormField, Input } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Forms/Input',
  component: Input,
  args: { name: 'reference' },
  render: (args) => (
    <FormField label="Reference" style={{ maxWidth: 360 }}>
      <Input {...args} />
    </FormField>
  ),
} satisfies Meta<typeof Input>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Empty: Story = { args: { placeholder: 'PO-1042' } };

export const Amount: Story = {
  args: { name: 'amount', type: 'number', step: 0.01, min: 0, defaultValue: 12.5, fieldFormat: 'currency' },
  render: (args) => (
    <FormField label="Amount" style={{ maxWidth: 360 }}>
      <Input {...args} />
    </FormField>
  ),
};

export const DueDate: Story = {
  args: { name: 'due', type: 'date', defaultValue: '2026-03-04' },
  render: (args) => (
    <FormField label="Due date" style={{ maxWidth: 360 }}>
      <Input {...args} />
    </FormField>
  ),
};

export const Upload: Story = {
  args: { name: 'receipt', type: 'file' },
  render: (args) => (
    <FormField label="Receipt" style={{ maxWidth: 360 }}>
      <Input {...args} />
    </FormField>
  ),
};

export const Invalid: Story = {
  args: { defaultValue: 'PO-0' },
  render: (args) => (
    <FormField label="Reference" error="No order has this reference." required style={{ maxWidth: 360 }}>
      <Input {...args} />
    </FormField>
  ),
};

export const ReadOnly: Story = { args: { readOnly: true, defaultValue: 'PO-1042' } };

export const Disabled: Story = { args: { disabled: true, defaultValue: 'PO-1042' } };

/** With no `FormField`, `label` is its accessible name. */
export const Alone: Story = {
  render: () => (
    <Input
      name="query"
      type="search"
      label="Search customers"
      placeholder="Search"
      style={{ maxWidth: 240 }}
    />
  ),
};
