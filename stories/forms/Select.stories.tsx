import { FormField, Select } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const options = [
  { value: 'ams', label: 'Amsterdam' },
  { value: 'lis', label: 'Lisbon' },
  { value: 'osl', label: 'Oslo', disabled: true },
  { value: 'zrh', label: 'Zürich' },
];

const meta = {
  title: 'Forms/Select',
  component: Select,
  args: { name: 'warehouse', options },
  render: (args) => (
    <FormField label="Warehouse" style={{ maxWidth: 360 }}>
      <Select {...args} />
    </FormField>
  ),
} satisfies Meta<typeof Select>;

export default meta;
type Story = StoryObj<typeof Select>;

export const Empty: Story = { args: { placeholder: 'Choose a warehouse' } };

export const Chosen: Story = { args: { defaultValue: 'lis' } };

export const Multiple: Story = { args: { multiple: true, defaultValue: ['ams', 'lis'] } };

export const Invalid: Story = {
  render: (args) => (
    <FormField label="Warehouse" error="This warehouse is out of stock." required style={{ maxWidth: 360 }}>
      <Select {...args} />
    </FormField>
  ),
};

export const Disabled: Story = { args: { disabled: true } };

export const LongTextNarrow: Story = {
  args: {
    options: [
      { value: 'fra', label: 'Frankfurt am Main, logistics centre south, gates 14 to 22' },
      ...options,
    ],
  },
  render: (args) => (
    <FormField label="Warehouse" style={{ maxWidth: 220 }}>
      <Select {...args} />
    </FormField>
  ),
};
