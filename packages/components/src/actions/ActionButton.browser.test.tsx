import '../styles.css';
import { FormBase } from '@cortexui/primitives';
import { render, screen, waitFor } from '@testing-library/react';
import { beforeEach, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { deferred } from '../../../../test/deferred.js';
import { ActionButton } from './ActionButton.js';

// Real input reaches React outside act().
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
});

const button = () => screen.getByRole('button');

it('keeps its focus, name and size through a slow run, and is announced as busy', async () => {
  const work = deferred();
  const onAction = vi.fn(() => work.promise);
  render(<ActionButton action="save" label="Save" onAction={onAction} />);
  const box = button().getBoundingClientRect().toJSON();

  button().focus();
  await userEvent.keyboard('{Enter}');
  expect(button()).toHaveFocus();
  expect(button()).toHaveAttribute('aria-busy', 'true');
  expect(button()).toHaveAccessibleName('Save');
  expect(button().getBoundingClientRect().toJSON()).toEqual(box);

  await userEvent.keyboard('{Enter} ');
  await userEvent.click(button(), { force: true });
  work.resolve();
  await waitFor(() => expect(button()).toHaveAiContract({ state: 'success' }));
  expect(onAction).toHaveBeenCalledTimes(1);
  expect(button()).toHaveFocus();
  expect(button()).toHaveAccessibleName('Save');
  expect(button().getBoundingClientRect().toJSON()).toEqual(box);
});

it('is loading through a slow form action, which Enter in a field does not start again', async () => {
  const work = deferred();
  const save = vi.fn(() => work.promise);
  render(
    <FormBase id="profile" action={save}>
      <input name="name" aria-label="Name" />
      <ActionButton type="submit" action="save" label="Save" />
    </FormBase>,
  );
  await userEvent.type(screen.getByLabelText('Name'), 'a{Enter}');
  expect(button()).toHaveAiContract({ state: 'loading' });
  await userEvent.keyboard('{Enter}');
  await userEvent.click(button(), { force: true });

  work.resolve();
  await waitFor(() => expect(button()).toHaveAiContract({ state: 'idle' }));
  expect(save).toHaveBeenCalledTimes(1);
});

it('yields to any rule of the app, and to the hidden attribute', () => {
  const { rerender } = render(
    <>
      <style>{'button { border-radius: 1px }'}</style>
      <ActionButton action="save" label="Save" />
    </>,
  );
  expect(button()).toHaveStyle({ borderRadius: '1px', display: 'inline-flex' });
  rerender(<ActionButton action="save" label="Save" hidden />);
  expect(screen.getByText('Save')).not.toBeVisible();
});
