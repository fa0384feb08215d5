import '@cortexui/components/styles.css';
import { ActionButton, Modal, Popover, toast, Toaster, Tooltip } from '@cortexui/components';
import { CommandPalette } from '@cortexui/components/command-palette';
import { render, screen, waitFor } from '@testing-library/react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

// Real input arrives outside act().
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));
afterEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true));

const button = (name) => screen.getByRole('button', { name });
const boxOf = (element) => element.getBoundingClientRect();
const gone = (role) => waitFor(() => expect(screen.queryByRole(role)).toBeNull());

it('shows a tooltip on focus and hover, and Escape closes it but not the modal around it', async () => {
  const onClose = vi.fn();
  render(
    <Modal id="send" title="Send" open onClose={onClose}>
      <button>First</button>
      <Tooltip text="Sends it again">
        <ActionButton action="resend" label="Resend" />
      </Tooltip>
    </Modal>,
  );
  await userEvent.tab();
  const tip = boxOf(await screen.findByRole('tooltip'));
  const control = boxOf(button('Resend'));
  expect(control.top - tip.bottom).toBeCloseTo(6, 0);
  expect(tip.x + tip.width / 2).toBeCloseTo(control.x + control.width / 2, 0);
  await userEvent.keyboard('{Escape}');
  await gone('tooltip');
  expect(onClose).not.toHaveBeenCalled();

  await userEvent.hover(button('Resend'));
  await screen.findByRole('tooltip');
  await userEvent.hover(button('First'));
  await gone('tooltip');
});

it.each([
  ['ltr', 'end', 'right'],
  ['rtl', 'end', 'left'],
  ['rtl', 'start', 'right'],
])('in %s, puts a drawer with side %s on the %s, at full height', (dir, side, edge) => {
  render(<Modal dir={dir} id="filters" title="Filters" side={side} open />);
  const box = boxOf(screen.getByRole('dialog'));
  expect([box[edge], box.height]).toEqual([edge === 'left' ? 0 : innerWidth, innerHeight]);
});

it("lets a person use a toast's action above a modal, by pointer and by F6", async () => {
  render(
    <>
      <Toaster />
      <Modal id="editor" title="Edit" open>
        <button>Save</button>
      </Modal>
    </>,
  );
  const onAction = vi.fn();
  const undoable = async () => {
    toast('Archived', { action: { action: 'undo', label: 'Undo', onAction } });
    return screen.findByRole('button', { name: 'Undo' });
  };
  await userEvent.click(await undoable());
  await gone('region');
  await undoable();
  await userEvent.keyboard('{F6}{Enter}');
  await gone('region');
  expect(onAction).toHaveBeenCalledTimes(2);
  expect(button('Save')).toHaveFocus();
});

it("keeps a toast off a tall modal's buttons", async () => {
  render(
    <>
      <Toaster />
      <Modal id="editor" title="Edit" open>
        <p style={{ height: innerHeight - 170, margin: 0 }}>Fields</p>
        <button>Save</button>
      </Modal>
    </>,
  );
  toast.error('Not archived');
  const shown = await screen.findByRole('alert');
  expect(boxOf(shown).bottom).toBeLessThan(boxOf(button('Save')).top);
  await userEvent.click(button('Dismiss'));
});

it('works a popover by keyboard inside a modal, and opens it from the command palette', async () => {
  const [onClose, onAction] = [vi.fn(), vi.fn()];
  render(
    <>
      <Modal id="file" title="File" open onClose={onClose}>
        <Popover action="open-sharing" label="Sharing">
          <ActionButton action="invite" label="Invite" onAction={onAction} />
        </Popover>
        <button>After</button>
      </Modal>
      <CommandPalette />
    </>,
  );
  const panel = () => screen.queryByRole('dialog', { name: 'Sharing' });
  await userEvent.keyboard('{Enter}');
  expect(button('Invite')).toHaveFocus();
  expect(boxOf(panel()).top).toBeCloseTo(boxOf(button('Sharing')).bottom + 4, 0);
  await userEvent.keyboard('{Escape}');
  expect(button('Sharing')).toHaveFocus();
  await userEvent.keyboard('{Enter}{Tab}');
  expect(button('After')).toHaveFocus();
  expect(panel()).toBeNull();

  await userEvent.keyboard('{Control>}k{/Control}{Escape}');
  expect(button('After')).toHaveFocus();
  await userEvent.keyboard('{Control>}k{/Control}inv{Enter}');
  await expect.poll(() => onAction).toHaveBeenCalledOnce();
  expect(onClose).not.toHaveBeenCalled();
});
