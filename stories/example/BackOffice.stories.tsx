import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { App } from '../../examples/back-office/src/App.js';
import { createMemoryHistory } from '../../examples/back-office/src/routing/history.js';
import { createApi } from '../../examples/back-office/src/server/api.js';
import { seedDatabase } from '../../examples/back-office/src/server/seed.js';

/** The app in `examples/back-office`, with an address of its own in place of the frame's. */
function BackOffice({ start }: { start: string }) {
  const [props] = useState(() => ({ api: createApi(seedDatabase()), history: createMemoryHistory(start) }));
  return <App {...props} />;
}

const meta = {
  title: 'Example/Back office',
  component: BackOffice,
  render: ({ start }) => <BackOffice key={start} start={start} />,
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen' },
} satisfies Meta<typeof BackOffice>;

export default meta;
type Story = StoryObj<typeof meta>;

/** A story that starts at an address, and is checked once a text from its data has arrived. */
const at = (start: string, text: string): Story => ({
  args: { start },
  play: async ({ canvas }) => expect(await canvas.findByText(text)).toBeVisible(),
});

export const Customers = at('/customers', '1–15 of 1,000');
export const Customer = at('/customers/42', 'Save changes');
export const Orders = at('/orders', '1–15 of 3,000');
export const Order = at('/orders/8000', 'Send invoice');
export const NewOrder = at('/orders/new', 'Continue');
