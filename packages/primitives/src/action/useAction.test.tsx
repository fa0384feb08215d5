import { act, render, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { deferred } from '../../../../test/deferred.js';
import { Box, useAction } from '../index.js';

function Link(options) {
  return (
    <a href="#archive" {...useAction({ action: 'archive', ...options })}>
      Archive
    </a>
  );
}

it('gives any control the contract, with lists as JSON and the record in scope', () => {
  render(
    <Box entity="order" entityId={7}>
      <Link risk="low" idempotent={false} sideEffects={['Sends "mail"']} rateLimit="5/minute" />
    </Box>,
  );
  expect(screen.getByRole('link')).toHaveAiContract({
    role: 'action',
    id: 'archive',
    entity: 'order',
    entityId: 7,
    risk: 'low',
    'data-ai-idempotent': 'false',
    'data-ai-side-effects': '["Sends \\"mail\\""]',
    rateLimit: '5/minute',
  });
});

it('disables a control that has no native disabled state', () => {
  const onAction = vi.fn();
  render(<Link disabled onAction={onAction} />);
  screen.getByRole('link').click();
  expect(onAction).not.toHaveBeenCalled();
  expect(location.hash).not.toBe('#archive');
  expect(screen.getByRole('link')).toHaveAttribute('aria-disabled', 'true');
  expect(document.body).toHaveValidAiContract();
});

it('shows a failure beside a control that gave way to a spinner while it ran', async () => {
  const work = deferred();
  function Swapped() {
    const props = useAction({ action: 'save', onAction: () => work.promise, onError() {} });
    return props['aria-busy'] ? <progress /> : <button {...props}>Save</button>;
  }
  render(<Swapped />);
  await act(async () => screen.getByRole('button').click());
  await act(async () => work.reject(new Error('No')));
  expect(screen.getByRole('button').nextElementSibling).toBe(screen.getByRole('alert'));
});
