import { Progress } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Display/Progress',
  component: Progress,
  args: { label: 'Importing customers', value: 42, style: { maxWidth: 360 } },
} satisfies Meta<typeof Progress>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

export const Counted: Story = { args: { value: 3, max: 8, valueText: '3 of 8 files' } };

export const Indeterminate: Story = { args: { value: null } };
