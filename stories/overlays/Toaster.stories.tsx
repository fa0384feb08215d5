import { ActionButton, Modal, toast, Toaster } from '@cortexui/components';
import { Stack } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';

function archive() {
  toast('Order 1042 was archived.', {
    action: { action: 'undo-archive', label: 'Undo', onAction: () => toast.success('Order 1042 is back.') },
  });
}

const meta = { title: 'Overlays/Toaster', component: Toaster } satisfies Meta<typeof Toaster>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Good news leaves by itself. An error, or a toast with an action, stays. */
export const Kinds: Story = {
  render: (args) => (
    <Stack direction="horizontal" gap={2}>
      <ActionButton action="save" label="Save" onAction={() => toast.success('Your changes were saved.')} />
      <ActionButton action="archive" label="Archive" variant="secondary" onAction={archive} />
      <ActionButton
        action="sync"
        label="Sync"
        variant="secondary"
        onAction={() => toast.error('The warehouse did not answer.', { title: 'Stock is not up to date' })}
      />
      <Toaster {...args} />
    </Stack>
  ),
  async play({ canvas, userEvent }) {
    for (const name of ['Save', 'Archive', 'Sync'])
      await userEvent.click(canvas.getByRole('button', { name }));
  },
};

export const AboveAModal: Story = {
  render: function Order(args) {
    const [open, setOpen] = useState(false);
    return (
      <>
        <ActionButton action="open-order" label="Open order" onClick={() => setOpen(true)} />
        <Modal id="order" title="Order 1042" open={open} onClose={() => setOpen(false)}>
          <ActionButton action="archive" label="Archive" variant="secondary" onAction={archive} />
        </Modal>
        <Toaster {...args} />
      </>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Open order' }));
    await userEvent.click(await canvas.findByRole('button', { name: 'Archive' }));
  },
};
