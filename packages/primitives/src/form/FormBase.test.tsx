import { getByAction } from '@cortexui/testing';
import { act, render, screen } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { expect, it, vi } from 'vitest';
import { deferred } from '../../../../test/deferred.js';
import { ButtonBase, FormBase } from '../index.js';

const action = (name) => getByAction(document.body, name);
const stay = () => vi.fn((event) => event.preventDefault());

const editor = (props) => (
  <FormBase id="post" aria-label="Post" {...props}>
    <ButtonBase type="submit" action="save" />
    <ButtonBase type="submit" action="publish" />
    <ButtonBase action="preview" />
  </FormBase>
);

it('keeps a native action URL out of the contract', () => {
  render(editor({ action: '/posts' }));
  expect(screen.getByRole('form')).toHaveAttribute('action', '/posts');
  expect(screen.getByRole('form')).toHaveAiContract({ action: undefined });
});

it('shows its outcome on the button that submitted it', () => {
  const onSubmit = stay();
  const { rerender } = render(editor({ onSubmit }));
  act(() => {
    action('publish').click();
  });
  rerender(editor({ onSubmit, state: 'loading' }));
  expect(action('save')).toHaveAiContract({ state: 'loading' });
  expect(action('preview')).toHaveAiContract({ state: 'idle' });

  rerender(editor({ onSubmit, state: 'error', result: 'error:No' }));
  expect(action('publish')).toHaveAiContract({ state: 'error', result: 'error:No' });
  expect(action('save')).toHaveAiContract({ state: 'idle', result: undefined });
});

it.each(['loading', 'disabled'])('does not submit while %s', (state) => {
  const onSubmit = stay();
  render(editor({ state, onSubmit }));
  act(() => {
    screen.getByRole('form').requestSubmit();
  });
  expect(onSubmit).not.toHaveBeenCalled();
});

it('has a loading submit button until a React form action settles', async () => {
  const work = deferred();
  const save = vi.fn(() => work.promise);
  render(editor({ action: save }));
  await act(async () => action('save').click());
  expect(action('save')).toHaveAiContract({ state: 'loading' });
  await act(async () => action('save').click());
  await act(async () => work.resolve());
  expect(action('save')).toHaveAiContract({ state: 'idle' });
  expect(save).toHaveBeenCalledTimes(1);
});

it('is not submitted by a form in a portal inside it', () => {
  const [outer, inner] = [stay(), stay()];
  render(
    <FormBase id="page" onSubmit={outer}>
      {createPortal(editor({ onSubmit: inner }), document.body)}
    </FormBase>,
  );
  act(() => {
    action('save').click();
  });
  expect(inner).toHaveBeenCalledTimes(1);
  expect(outer).not.toHaveBeenCalled();
});
