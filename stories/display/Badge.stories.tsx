import { Badge } from '@cortexui/components';
import { Stack } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Display/Badge',
  component: Badge,
  args: { label: 'Status', value: 'on-hold', variant: 'warning', children: 'On hold' },
} satisfies Meta<typeof Badge>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

export const Variants: Story = {
  render: () => (
    <Stack direction="horizontal" gap={2}>
      <Badge>Draft</Badge>
      <Badge variant="info">Sent</Badge>
      <Badge variant="success">Paid</Badge>
      <Badge variant="warning">Due</Badge>
      <Badge variant="error">Overdue</Badge>
    </Stack>
  ),
};
