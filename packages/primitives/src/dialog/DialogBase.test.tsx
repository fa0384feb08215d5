import { fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, it, vi } from 'vitest';
import { DialogBase, FieldBase, InputBase } from '../index.js';

const page = (props) => (
  <>
    <button>Opener</button>
    {props && (
      <DialogBase id="edit" {...props}>
        <input aria-label="Name" />
      </DialogBase>
    )}
  </>
);

it.each([
  ['closed', { open: false }],
  ['unmounted', null],
])('takes focus as it opens, and hands it back when %s', (_how, closed) => {
  const { rerender } = render(page(closed), { wrapper: StrictMode });
  screen.getByText('Opener').focus();
  expect(screen.queryByRole('dialog')).toBeNull();

  rerender(page({ open: true }));
  expect(screen.getByRole('dialog')).toHaveAiContract({ role: 'modal', id: 'edit', state: 'expanded' });
  expect(screen.getByLabelText('Name')).toHaveFocus();

  rerender(page(closed));
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(screen.getByText('Opener')).toHaveFocus();
});

it('asks to close on Escape, and stays open until told otherwise', () => {
  const onClose = vi.fn();
  render(page({ open: true, onClose }));
  fireEvent.keyDown(screen.getByLabelText('Name'), { key: 'Escape' });
  expect(onClose).toHaveBeenCalledTimes(1);
  expect(screen.getByRole('dialog')).toBeVisible();
});

it.each([{ isComposing: true }, { keyCode: 229 }])('leaves Escape to an IME (%j)', (composing) => {
  const onClose = vi.fn();
  render(page({ open: true, onClose }));
  fireEvent.keyDown(screen.getByLabelText('Name'), { key: 'Escape', ...composing });
  expect(onClose).not.toHaveBeenCalled();
});

it('closes only the innermost of two', () => {
  const [outer, inner] = [vi.fn(), vi.fn()];
  render(
    <DialogBase id="outer" open onClose={outer}>
      {page({ open: true, onClose: inner })}
    </DialogBase>,
  );
  fireEvent.keyDown(screen.getByLabelText('Name'), { key: 'Escape' });
  expect(inner).toHaveBeenCalledTimes(1);
  expect(outer).not.toHaveBeenCalled();
});

it('does not take a dismissed file picker for a request to close', () => {
  const onClose = vi.fn();
  render(page({ open: true, onClose }));
  fireEvent(screen.getByLabelText('Name'), new Event('cancel', { bubbles: true, cancelable: true }));
  expect(onClose).not.toHaveBeenCalled();
});

it('has fields of its own when it lies inside a field', () => {
  render(
    <FieldBase name="owner">
      <DialogBase open>
        <InputBase name="search" />
      </DialogBase>
    </FieldBase>,
  );
  expect(screen.getByRole('textbox')).toHaveAiContract({ role: 'field', id: 'search' });
});
