import { FormField, Slider } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Forms/Slider',
  component: Slider,
  args: { name: 'limit', currency: 'EUR', max: 5000, step: 250, defaultValue: 1500 },
  render: (args) => (
    <FormField label="Credit limit" style={{ maxWidth: 360 }}>
      <Slider {...args} />
    </FormField>
  ),
} satisfies Meta<typeof Slider>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

export const Disabled: Story = { args: { disabled: true } };
