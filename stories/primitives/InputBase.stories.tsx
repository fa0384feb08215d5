import { InputBase } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { unstyled } from '../unstyled.js';

const meta = {
  title: 'Primitives/InputBase',
  component: InputBase,
  decorators: [unstyled],
  args: { name: 'email', type: 'email', 'aria-label': 'Email', placeholder: 'Email' },
} satisfies Meta<typeof InputBase>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Idle: Story = {};

export const Disabled: Story = { args: { disabled: true } };

/** Agents can write a sensitive value, but never read it. */
export const Sensitive: Story = {
  args: { name: 'iban', type: 'text', 'aria-label': 'IBAN', placeholder: 'IBAN', sensitive: true },
};
