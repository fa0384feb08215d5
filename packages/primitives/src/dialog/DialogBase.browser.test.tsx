import { render, screen, waitFor } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { beforeEach, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { DialogBase } from '../index.js';

// Real input reaches React outside act().
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
});

function Page({ children }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Edit</button>
      <DialogBase id="edit" open={open} onClose={() => setOpen(false)}>
        {open && children}
      </DialogBase>
    </>
  );
}

it('is a real modal that the keyboard opens and closes', async () => {
  render(
    <Page>
      <input aria-label="Name" />
    </Page>,
    { wrapper: StrictMode },
  );
  screen.getByText('Edit').focus();
  await userEvent.keyboard('{Enter}');
  expect(screen.getByRole('dialog').matches(':modal')).toBe(true);
  expect(screen.getByLabelText('Name')).toHaveFocus();

  await userEvent.keyboard('{Escape}');
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(screen.getByText('Edit')).toHaveFocus();
});

it('follows a form with method="dialog"', async () => {
  render(
    <Page>
      <form method="dialog">
        <button>Done</button>
      </form>
    </Page>,
  );
  await userEvent.click(screen.getByText('Edit'));
  await userEvent.click(screen.getByText('Done'));
  await waitFor(() => expect(document.querySelector('dialog')).toHaveAiContract({ state: 'idle' }));
  expect(screen.queryByRole('dialog')).toBeNull();
});

it('opens again if the browser closes it while open stays true', async () => {
  const onClose = vi.fn();
  render(<DialogBase open onClose={onClose} />);
  screen.getByRole('dialog').close();
  await waitFor(() => expect(screen.getByRole('dialog').matches(':modal')).toBe(true));
  expect(onClose).toHaveBeenCalledTimes(1);
});

it('withstands any number of Escapes while open stays true', async () => {
  render(
    <DialogBase open>
      <input aria-label="Name" />
    </DialogBase>,
  );
  await userEvent.keyboard('{Escape}{Escape}{Escape}');
  expect(screen.getByRole('dialog').matches(':modal')).toBe(true);
  expect(screen.getByLabelText('Name')).toHaveFocus();
});
