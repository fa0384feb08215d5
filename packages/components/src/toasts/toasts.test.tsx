import { ActionButton, ActionError, Modal, toast, Toaster } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { act, render, screen } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

describeConformance(Toaster, {
  render: (props) => <Toaster {...props} />,
  element: 'div',
  reveal: () => act(() => void toast('Saved', { id: 'saved', action: { action: 'undo', label: 'Undo' } })),
});

const show = (...given) => act(() => void toast(...given));
const shown = () =>
  [...document.querySelectorAll('.cx-banner-message')].map((each) => each.textContent.trim());
const useClock = () => vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearInterval'] });
const wait = (ms) => act(() => void vi.advanceTimersByTime(ms));

function setUp(onAction) {
  render(
    <>
      <ActionButton action="archive" label="Archive" onAction={onAction} />
      <Toaster />
    </>,
  );
  return createAgent();
}

it('reaches the outcome of the step that caused it, each time', async () => {
  const agent = setUp(async () => void toast.success('Archived.'));
  expect(await agent.trigger('archive')).toMatchObject({
    status: 'success',
    changes: { statuses: ['Archived.'] },
  });
});

it('closes after its time, unless it is an error or has an action', () => {
  useClock();
  render(<Toaster />);
  show('Plain');
  show('Long', { duration: 20_000 });
  show('Failed', { variant: 'error', duration: 1 });
  show('Undoable', { action: { action: 'undo', label: 'Undo' } });
  wait(5000);
  expect(shown()).toEqual(['Plain', 'Long', 'Failed', 'Undoable']);
  wait(1000);
  expect(shown()).toEqual(['Long', 'Failed', 'Undoable']);
  wait(60_000);
  expect(shown()).toEqual(['Failed', 'Undoable']);
});

it.each([
  ['it has focus', () => screen.getByRole('button', { name: 'Dismiss' }).focus()],
  ['an agent is at work', () => screen.getByText('Archive').setAttribute('data-ai-agent-active', 'true')],
])('does not count the time while %s', (_when, hold) => {
  useClock();
  setUp();
  show('Saved');
  hold();
  wait(10_000);
  expect(shown()).toEqual(['Saved']);
});

it('replaces a toast by id, pushes out the oldest but never an error, and dismisses', () => {
  render(<Toaster />);
  show('Failed', { variant: 'error' });
  for (const text of 'abcdef') show(text, { id: text });
  show('F', { id: 'f' });
  expect(shown()).toEqual(['Failed', 'b', 'c', 'd', 'e', 'F']);
  act(() => {
    toast.dismiss('c');
  });
  expect(shown()).toEqual(['Failed', 'b', 'd', 'e', 'F']);
  act(() => {
    toast.dismiss();
  });
  expect(shown()).toEqual([]);
});

it("keeps several actions apart, usable above a modal and free of the modal's record", async () => {
  const page = (open) => (
    <>
      {open && <Modal id="editor" title="Edit" entity="customer" entityId={7} open />}
      <Toaster />
    </>
  );
  const { rerender } = render(page(false));
  const undone = [];
  for (const id of ['a', 'b']) {
    show(`Archived ${id}`, {
      id,
      action: { action: 'undo', label: 'Undo', onAction: async () => undone.push(id) },
    });
  }
  await act(async () => rerender(page(true)));
  const agent = createAgent();
  expect(document.body).toHaveValidAiContract();
  expect(agent.getAvailableActions()).toContainEqual(
    expect.objectContaining({ id: 'undo-a', entity: 'toast' }),
  );
  expect(await agent.trigger('undo')).toMatchObject({ code: 'ambiguous' });
  expect(await agent.trigger('undo-b')).toMatchObject({ status: 'success' });

  await act(async () => rerender(page(false)));
  expect(await agent.trigger('undo')).toMatchObject({ status: 'success' });
  expect(undone).toEqual(['b', 'a']);
  expect(shown()).toEqual([]);
});

it('guards its action as any other, and stays to show a failure', async () => {
  render(<Toaster />);
  const onAction = () => Promise.reject(new ActionError('too-late', { message: 'It has shipped.' }));
  show('Sent', { action: { action: 'recall', label: 'Recall', risk: 'high', onAction, onError() {} } });
  expect(await createAgent().trigger('recall')).toMatchObject({ code: 'confirmation-required' });
  expect(await createAgent({ confirm: () => true }).trigger('recall')).toMatchObject({
    status: 'error',
    code: 'too-late',
  });
  expect(screen.getByRole('alert')).toHaveTextContent('It has shipped.');
});

it('shows a toast from before it mounted, once, even with two of it', async () => {
  function Welcome() {
    useEffect(() => void toast('Welcome', { id: 'welcome' }), []);
    return null;
  }
  render(
    <StrictMode>
      <Welcome />
      <Toaster />
      <Toaster />
    </StrictMode>,
  );
  await act(async () => {});
  expect(shown()).toEqual(['Welcome']);
});

it('says so when nothing shows a toast', () => {
  useClock();
  const log = vi.spyOn(console, 'error').mockImplementationOnce(() => {});
  toast('Lost');
  wait(1000);
  expect(log).toHaveBeenCalledWith(expect.stringContaining('Render <Toaster />'));
  toast.dismiss();
});
