import { Time } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';

const meta = {
  title: 'Display/Time',
  component: Time,
  args: { value: '2026-03-04T15:30:00Z' },
} satisfies Meta<typeof Time>;

export default meta;
type Story = StoryObj<typeof meta>;

/** An instant is shown in the reader's zone. */
export const Instant: Story = {};

/** A day is the same day in every zone. */
export const Day: Story = { args: { value: '2026-03-04' } };

export const FixedZone: Story = {
  args: { timeZone: 'Asia/Tokyo', format: { dateStyle: 'long', timeStyle: 'long' } },
};

export const OwnText: Story = { args: { children: 'Yesterday afternoon' } };

export const Empty: Story = { args: { value: null } };
