import { Box, ButtonBase } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { unstyled } from '../unstyled.js';

const meta = {
  title: 'Primitives/Box',
  component: Box,
  decorators: [unstyled],
} satisfies Meta<typeof Box>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Any element can declare a record for what is inside it. */
export const WithARecord: Story = {
  name: 'With a Record',
  args: { entity: 'ticket', entityId: 318 },
  render: (args) => (
    <Box {...args}>
      <ButtonBase action="close-ticket">Close ticket</ButtonBase>
    </Box>
  ),
};
