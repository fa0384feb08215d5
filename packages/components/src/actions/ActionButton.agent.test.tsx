import { createAgent } from '@cortexui/testing';
import { act, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, it, vi } from 'vitest';
import { deferred } from '../../../../test/deferred.js';
import { Entity } from '../structure/Entity.js';
import { ActionButton } from './ActionButton.js';

function Files({ ids }) {
  const [left, setLeft] = useState(ids);
  const archive =
    (id) =>
    async ({ respond, source }) => {
      setLeft(left.filter((each) => each !== id));
      await Promise.resolve();
      respond({ id, source });
    };
  return left.map((id) => (
    <Entity key={id} entity="file" entityId={id}>
      <ActionButton action="archive" label="Archive" onAction={archive(id)} />
    </Entity>
  ));
}

it.each(['a"b]\\ c/é😀', 0])('an agent removes the row %j, and still gets the outcome', async (id) => {
  render(<Files ids={['other', id]} />);
  const outcome = await createAgent().trigger({ action: 'archive', entityId: id });
  expect(outcome).toMatchObject({ status: 'success', data: { id, source: 'agent' } });
  expect(screen.getByRole('button')).toHaveAiContract({ entityId: 'other', state: 'idle' });
});

it('an agent cannot start a run that a person has started', async () => {
  const onAction = vi.fn(() => deferred().promise);
  render(<ActionButton action="save" label="Save" onAction={onAction} />);
  await act(async () => screen.getByRole('button').click());
  expect(await createAgent().trigger('save')).toMatchObject({ status: 'refused', code: 'busy' });
  expect(onAction).toHaveBeenCalledTimes(1);
});
