import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { deferred } from '../../../../test/deferred.js';
import { ActionError, ButtonBase } from '../index.js';

const button = () => screen.getByRole('button');
const click = () => act(async () => button().click());

/** The report that a runtime would hear for the next run. */
function nextReport() {
  return new Promise((resolve) => {
    document.addEventListener('cortexui:action', (event) => resolve(event.detail), { once: true });
  });
}

describe('a run', () => {
  it('goes from idle through loading and success, and is idle again after 2 s', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const work = deferred();
    render(<ButtonBase action="save" onAction={() => work.promise} />, { wrapper: StrictMode });
    expect(button()).toHaveAiContract({ state: 'idle', result: undefined });
    expect(button()).toHaveAttribute('type', 'button');

    await click();
    expect(button()).toHaveAiContract({ state: 'loading', result: undefined });
    expect(button()).toHaveAttribute('aria-busy', 'true');
    expect(button()).toHaveAttribute('aria-disabled', 'true');
    expect(button()).toBeEnabled();

    await act(async () => work.resolve());
    await act(async () => vi.advanceTimersByTime(1999));
    expect(button()).toHaveAiContract({ state: 'success', result: 'success' });
    expect(button()).not.toHaveAttribute('aria-busy');
    await act(async () => vi.advanceTimersByTime(1));
    expect(button()).toHaveAiContract({ state: 'idle', result: undefined });
  });

  it('is not cut short by the timer of the success before it', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const onAction = vi.fn().mockResolvedValueOnce(1).mockReturnValueOnce(deferred().promise);
    render(<ButtonBase action="save" onAction={onAction} />);
    await click();
    await click();
    await act(async () => vi.advanceTimersByTime(5000));
    expect(button()).toHaveAiContract({ state: 'loading', result: undefined });
  });

  it('declares no outcome for a handler that returns no promise', async () => {
    render(<ButtonBase action="open" onAction={() => 'secret'} />);
    const report = nextReport();
    await click();
    expect(await report).toEqual({});
    expect(button()).toHaveAiContract({ state: 'idle', result: undefined });
  });

  it('publishes what was given to respond, and never the return value', async () => {
    const onAction = async ({ respond }) => {
      respond({ id: 7 });
      return { token: 'secret' };
    };
    render(<ButtonBase action="save" onAction={onAction} />);
    const report = nextReport();
    await click();
    expect(await report).toEqual({ status: 'success', data: { id: 7 } });
  });

  it('tells the handler who started it', async () => {
    const onAction = vi.fn();
    render(<ButtonBase action="save" onAction={onAction} />);
    await click();
    button().setAttribute('data-ai-agent-active', 'true');
    await click();
    expect(onAction.mock.calls.map(([{ source }]) => source)).toEqual(['user', 'agent']);
  });

  it.each([
    ['synchronous', () => {}],
    ['asynchronous', async () => {}],
  ])('runs a %s handler once for two clicks in one tick', async (_kind, handler) => {
    const onAction = vi.fn(handler);
    render(<ButtonBase action="save" onAction={onAction} />);
    await act(async () => {
      button().click();
      button().click();
    });
    expect(onAction).toHaveBeenCalledTimes(1);
    await click();
    expect(onAction).toHaveBeenCalledTimes(2);
  });

  it('follows onClick, which can cancel it', async () => {
    const calls = [];
    const onClick = (event) => calls.push('click') === 1 && event.preventDefault();
    render(<ButtonBase action="save" onClick={onClick} onAction={() => calls.push('action')} />);
    await click();
    await click();
    expect(calls).toEqual(['click', 'click', 'action']);
  });

  it.each([
    { disabled: true },
    { state: 'disabled' },
    { state: 'loading' },
    { 'data-ai-state': 'loading', state: 'idle' },
    { 'data-ai-state': 'disabled' },
    { 'aria-disabled': true },
  ])('never starts with %j', async (props) => {
    const handler = vi.fn();
    render(<ButtonBase action="save" onAction={handler} onClick={handler} {...props} />);
    await click();
    expect(handler).not.toHaveBeenCalled();
    expect(button().dataset.aiState).toMatch(/loading|disabled/);
    expect(button()).toHaveValidAiContract();
  });

  it('delivers its outcome after it has removed its own button', async () => {
    const work = deferred();
    function Row() {
      const [isGone, setGone] = useState(false);
      const remove = ({ respond }) => {
        setGone(true);
        return work.promise.then(respond);
      };
      return isGone ? null : <ButtonBase action="remove" onAction={remove} />;
    }
    render(<Row />);
    const report = nextReport();
    await click();
    expect(screen.queryByRole('button')).toBeNull();
    work.resolve('gone');
    expect(await report).toEqual({ status: 'success', data: 'gone' });
  });
});

describe('a failure', () => {
  it('is shown, announced and handed to onError, and stays until the next try', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const error = new Error('<b>No</b>: try later');
    const onAction = vi.fn().mockRejectedValueOnce(error).mockReturnValueOnce(deferred().promise);
    const onError = vi.fn();
    render(<ButtonBase action="save" onAction={onAction} onError={onError} />, { wrapper: StrictMode });

    await click();
    await act(async () => vi.advanceTimersByTime(60_000));
    expect(button()).toHaveAiContract({ state: 'error', result: 'error:<b>No</b>: try later' });
    expect(screen.getByRole('alert').textContent).toBe('<b>No</b>: try later');
    expect(button().nextElementSibling).toBe(screen.getByRole('alert'));
    expect(onError.mock.calls).toEqual([[error]]);

    await click();
    expect(button()).toHaveAiContract({ state: 'loading', result: undefined });
    expect(screen.queryByRole('alert')).toBeNull();
  });

  it('is logged when there is no onError', async () => {
    const error = new Error('No');
    const log = vi.fn();
    vi.mocked(console.error).mockImplementationOnce(log);
    render(<ButtonBase action="save" onAction={() => Promise.reject(error)} />);
    await click();
    expect(log).toHaveBeenCalledWith(error);
  });

  it.each([
    ['Too late', 'Too late'],
    [{ message: 'From the server' }, 'From the server'],
    [new ActionError('card-declined'), 'card-declined'],
    [new Error(''), 'The action failed.'],
    [{ message: { nested: true } }, 'The action failed.'],
    [undefined, 'The action failed.'],
    [null, 'The action failed.'],
  ])('reads a thrown %o as %j', async (thrown, message) => {
    const onAction = () => {
      // oxlint-disable-next-line typescript/only-throw-error -- handlers throw all sorts of things.
      throw thrown;
    };
    render(<ButtonBase action="save" onAction={onAction} onError={() => {}} />);
    await click();
    expect(button()).toHaveAiContract({ state: 'error', result: `error:${message}` });
  });

  it('carries the code and fields of an ActionError', async () => {
    const error = new ActionError('taken', { message: 'Check the form.', fields: { email: 'In use.' } });
    render(<ButtonBase action="save" onAction={() => Promise.reject(error)} onError={() => {}} />);
    const report = nextReport();
    await click();
    expect(await report).toEqual({
      status: 'error',
      code: 'taken',
      message: 'Check the form.',
      fields: { email: 'In use.' },
    });
  });

  it('leaves nothing behind on unmount, and still reaches onError after it', async () => {
    const work = deferred();
    const onError = vi.fn();
    const { container, rerender } = render(
      <>
        <ButtonBase action="first" onAction={() => Promise.reject(new Error('Early'))} onError={onError} />
        <ButtonBase action="second" onAction={() => work.promise} onError={onError} />
      </>,
    );
    await act(async () => screen.getAllByRole('button').forEach((each) => fireEvent.click(each)));
    rerender(<></>);
    await act(async () => work.reject(new Error('Late')));
    expect(onError.mock.calls.map(([{ message }]) => message)).toEqual(['Early', 'Late']);
    expect(container).toBeEmptyDOMElement();
  });
});
