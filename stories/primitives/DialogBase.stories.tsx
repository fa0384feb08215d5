import { ButtonBase, DialogBase } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { unstyled } from '../unstyled.js';

const meta = {
  title: 'Primitives/DialogBase',
  component: DialogBase,
  decorators: [unstyled],
} satisfies Meta<typeof DialogBase>;

export default meta;
type Story = StoryObj<typeof meta>;

function Shortcuts() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <ButtonBase action="show-shortcuts" onClick={() => setOpen(true)}>
        Shortcuts
      </ButtonBase>
      <DialogBase id="shortcuts" aria-label="Shortcuts" open={open} onClose={() => setOpen(false)}>
        <p>Escape closes this dialog.</p>
        <ButtonBase action="close-shortcuts" onClick={() => setOpen(false)}>
          Close
        </ButtonBase>
      </DialogBase>
    </>
  );
}

export const Closed: Story = { render: () => <Shortcuts /> };

export const Open: Story = {
  render: () => <Shortcuts />,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Shortcuts' }));
    await expect(await canvas.findByRole('dialog')).toHaveAttribute('data-ai-state', 'expanded');
  },
};
