import { act, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { deferred } from '../../../../test/deferred.js';
import { Box, ButtonBase } from '../index.js';

const button = () => screen.getByRole('button');
const click = () => act(async () => button().click());

describe('the state prop', () => {
  const failing = { action: 'save', onAction: () => Promise.reject(new Error('No')), onError() {} };

  it('wins over a run, which still cannot start twice', async () => {
    const onAction = vi.fn(() => deferred().promise);
    render(<ButtonBase action="watch" state="selected" onAction={onAction} />);
    await click();
    await click();
    expect(button()).toHaveAiContract({ state: 'selected' });
    expect(onAction).toHaveBeenCalledTimes(1);
  });

  it('discards the tracked outcome when it changes', async () => {
    const { rerender } = render(<ButtonBase {...failing} state="idle" />);
    await click();
    expect(button()).toHaveAiContract({ state: 'error' });
    rerender(<ButtonBase {...failing} state="loading" />);
    rerender(<ButtonBase {...failing} state="idle" />);
    expect(button()).toHaveAiContract({ state: 'idle', result: undefined });
    expect(screen.queryByRole('alert')).toBeNull();
  });

  it('does not swallow an error when the handler itself drives it', async () => {
    const work = deferred();
    function Save() {
      const [state, setState] = useState('idle');
      function save() {
        setState('loading');
        return work.promise.finally(() => setState('idle'));
      }
      return <ButtonBase {...failing} state={state} onAction={save} />;
    }
    render(<Save />);
    await click();
    await act(async () => work.reject(new Error('No')));
    expect(button()).toHaveAiContract({ state: 'error', result: 'error:No' });
  });

  it('has a disabled reason only while disabled', () => {
    const { rerender } = render(<ButtonBase action="save" disabled disabledReason="Sign in" />);
    expect(button()).toHaveAiContract({ state: 'disabled', disabledReason: 'Sign in' });
    rerender(<ButtonBase action="save" disabledReason="Sign in" />);
    expect(button()).toHaveAiContract({ state: 'idle', disabledReason: undefined });
  });
});

describe('a row that is reused for another record', () => {
  const row = (id, onAction) => (
    <Box entity="user" entityId={id}>
      <ButtonBase action="invite" onAction={onAction} onError={() => {}} />
    </Box>
  );

  it('drops the old outcome for good', async () => {
    const { rerender } = render(row(1, () => Promise.reject(new Error('No'))));
    await click();
    for (const id of [2, 1]) {
      rerender(row(id));
      expect(button()).toHaveAiContract({ state: 'idle', result: undefined });
      expect(screen.queryByRole('alert')).toBeNull();
    }
  });

  it('can run for the new record, whatever becomes of the old run', async () => {
    const old = deferred();
    const { rerender } = render(row(1, () => old.promise));
    await click();
    rerender(row(2, () => deferred().promise));
    expect(button()).toHaveAiContract({ state: 'idle' });
    await click();
    await act(async () => old.reject(new Error('No')));
    expect(screen.getByRole('button', { name: '' })).toHaveAiContract({
      entityId: 2,
      state: 'loading',
      result: undefined,
    });
  });

  it('shows a run in flight again when its record comes back', async () => {
    const work = deferred();
    const { rerender } = render(row(1, () => work.promise));
    await click();
    rerender(row(2));
    rerender(row(1));
    expect(button()).toHaveAiContract({ state: 'loading' });
    await act(async () => work.resolve());
    expect(button()).toHaveAiContract({ state: 'success' });
  });
});
