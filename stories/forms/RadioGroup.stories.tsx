import { FormField, RadioGroup } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const options = [
  { value: 'ams', label: 'Amsterdam' },
  { value: 'lis', label: 'Lisbon' },
  { value: 'osl', label: 'Oslo', disabled: true },
  { value: 'zrh', label: 'Zürich' },
];

const meta = {
  title: 'Forms/RadioGroup',
  component: RadioGroup,
  args: { name: 'warehouse', options },
  render: (args) => (
    <FormField label="Warehouse" style={{ maxWidth: 360 }}>
      <RadioGroup {...args} />
    </FormField>
  ),
} satisfies Meta<typeof RadioGroup>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Empty: Story = {};

export const Horizontal: Story = { args: { orientation: 'horizontal', defaultValue: 'lis' } };

export const Invalid: Story = {
  render: (args) => (
    <FormField label="Warehouse" error="Choose a warehouse." required style={{ maxWidth: 360 }}>
      <RadioGroup {...args} />
    </FormField>
  ),
};

export const Disabled: Story = { args: { disabled: true, defaultValue: 'lis' } };

export const LongTextNarrow: Story = {
  args: {
    options: [
      { value: 'fra', label: 'Frankfurt am Main, logistics centre south, gates 14 to 22' },
      ...options,
    ],
  },
  render: (args) => (
    <FormField label="Warehouse" style={{ maxWidth: 220 }}>
      <RadioGroup {...args} />
    </FormField>
  ),
};
