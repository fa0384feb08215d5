import { Text } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { unstyled } from '../unstyled.js';

const meta = {
  title: 'Primitives/Text',
  component: Text,
  decorators: [unstyled],
} satisfies Meta<typeof Text>;

export default meta;
type Story = StoryObj<typeof meta>;

/** People read the text, and agents the `value` behind it. */
export const WithAValue: Story = {
  name: 'With a Value',
  args: { label: 'Storage used', value: 1_500_000_000, children: '1.5 GB' },
};
