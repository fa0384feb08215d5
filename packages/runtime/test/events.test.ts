import { waitFor } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { $, mount, onClick, onSubmit } from './mount.js';

const FORM = '<form data-ai-id="f"><input name="a"><button data-ai-action="save">Save</button></form>';
const story = (runtime) => runtime.getRecentEvents().map(({ source, type }) => `${source} ${type}`);
const SAVED = ['field_updated', 'action_triggered', 'form_submitted', 'action_completed'];

test('an agent’s steps are logged once each, with no value', async () => {
  const runtime = mount(FORM);
  onSubmit();
  await runtime.submit('f', { a: 'private words' });
  expect(story(runtime)).toEqual(SAVED.map((type) => `agent ${type}`));
  const about = { timestamp: expect.any(Number), source: 'agent', formId: 'f' };
  expect(runtime.getRecentEvents()[0]).toEqual({ ...about, type: 'field_updated', fieldId: 'f-a' });
  expect(runtime.getRecentEvents()[3]).toEqual({
    ...about,
    type: 'action_completed',
    actionId: 'save',
    action: 'save',
    result: 'success',
  });
});

test('a person’s are too, and a run of keystrokes is one edit', async () => {
  const runtime = mount(FORM);
  onSubmit();
  await userEvent.type($('input'), 'private words');
  await userEvent.click($('button'));
  await waitFor(() => expect(story(runtime)).toEqual(SAVED.map((type) => `user ${type}`)));
  expect(JSON.stringify(runtime.getRecentEvents())).not.toContain('private');
});

test('failures and refusals carry their reason', async () => {
  const runtime = mount('<button data-ai-action="go" data-ai-result="error:Down">Go</button>');
  onClick('button', 'error');
  await runtime.trigger('go');
  await runtime.trigger('nope');
  expect(runtime.getRecentEvents().slice(1)).toMatchObject([
    { type: 'action_failed', action: 'go', result: 'error', message: 'Down' },
    { type: 'action_refused', actionId: 'nope', result: 'not-found' },
  ]);
});

test('the last 200 are kept, oldest first, and cannot be changed from outside', async () => {
  const runtime = mount('');
  for (let count = 0; count < 205; count++) await runtime.trigger(`a${count}`);
  runtime.getRecentEvents()[0].actionId = 'changed';
  const events = runtime.getRecentEvents();
  expect([events.length, events[0].actionId, events[199].actionId]).toEqual([200, 'a5', 'a204']);
});

test('a subscriber hears events until it stops, whatever another one throws', async () => {
  vi.mocked(console.error).mockImplementation(() => {});
  const runtime = mount('<button data-ai-action="go">Go</button>');
  const listener = vi.fn();
  runtime.subscribe(() => JSON.parse('{'));
  const stop = runtime.subscribe(listener);
  expect((await runtime.trigger('go')).status).toBe('triggered');
  stop();
  await runtime.trigger('go');
  expect(listener.mock.calls).toMatchObject([[{ type: 'action_triggered' }]]);
});
