import { ButtonBase } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { unstyled } from '../unstyled.js';

const meta = {
  title: 'Primitives/ButtonBase',
  component: ButtonBase,
  decorators: [unstyled],
  args: { action: 'archive-order', children: 'Archive' },
} satisfies Meta<typeof ButtonBase>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Style it from `data-ai-state`, so that what people see is what agents read. */
export const Idle: Story = { args: { onAction: () => new Promise((resolve) => setTimeout(resolve, 800)) } };

export const Loading: Story = { args: { state: 'loading' } };

export const Disabled: Story = { args: { disabled: true, disabledReason: 'The order is still open.' } };
