import { ButtonBase, Stack } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { unstyled } from '../unstyled.js';

const meta = {
  title: 'Primitives/Stack',
  component: Stack,
  decorators: [unstyled],
  args: { gap: 2 },
  render: (args) => (
    <Stack {...args}>
      <ButtonBase action="save-draft">Save draft</ButtonBase>
      <ButtonBase action="publish-post">Publish</ButtonBase>
    </Stack>
  ),
} satisfies Meta<typeof Stack>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Vertical: Story = { args: { align: 'start' } };

export const Horizontal: Story = { args: { direction: 'horizontal' } };
