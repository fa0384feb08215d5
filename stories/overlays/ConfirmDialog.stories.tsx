import { ActionButton, ActionError, ConfirmDialog, type ConfirmDialogProps } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { expect, fn, waitFor } from 'storybook/test';

function Opener(props: ConfirmDialogProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <ActionButton
        action="review-cancellation"
        label="Cancel order…"
        variant="secondary"
        onClick={() => setOpen(true)}
      />
      <ConfirmDialog
        {...props}
        open={open}
        onCancel={() => setOpen(false)}
        onConfirm={async (context) => {
          await props.onConfirm?.(context);
          setOpen(false);
        }}
      />
    </>
  );
}

const meta = {
  title: 'Overlays/ConfirmDialog',
  component: ConfirmDialog,
  args: {
    action: 'cancel-order',
    title: 'Cancel order 1042?',
    message: 'The payment is returned and the customer gets an email.',
    confirmLabel: 'Cancel order',
    cancelLabel: 'Keep order',
    variant: 'danger',
    entity: 'order',
    entityId: 1042,
    onConfirm: () => new Promise((resolve) => setTimeout(resolve, 800)),
  },
  render: (args) => <Opener {...args} />,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'));
    await waitFor(() => expect(canvas.getByRole('alertdialog')).toBeVisible());
  },
} satisfies Meta<typeof ConfirmDialog>;

export default meta;
type Story = StoryObj<typeof ConfirmDialog>;

/** Focus starts on the safe answer. */
export const Basic: Story = {};

/** While the operation runs, the dialog cannot be left. */
export const Loading: Story = { args: { state: 'loading' } };

/** A failure keeps the dialog open, so the person can try again or leave. */
export const Failed: Story = {
  name: 'Error',
  args: {
    onError: fn(),
    onConfirm: () =>
      Promise.reject(new ActionError('shipped', { message: 'This order has already shipped.' })),
  },
  play: async (context) => {
    await meta.play(context);
    await context.userEvent.click(context.canvas.getByRole('button', { name: 'Cancel order' }));
    await expect(await context.canvas.findByRole('alert')).toHaveTextContent('already shipped');
  },
};

export const LongTextOnNarrowScreen: Story = {
  args: {
    title: 'Cancel all remaining deliveries of the standing order for Northwind Traders?',
    message: 'Reference NW-0000000000000000000000000000000000001042 is closed, and cannot be opened again.',
    confirmLabel: 'Cancel all remaining deliveries',
  },
  globals: { viewport: { value: 'mobile1' } },
};
