import { waitFor } from '@testing-library/dom';
import { describe, expect, test, vi } from 'vitest';
import { $, mount, onClick, onSubmit, userRows } from './mount.js';

const BUTTON = '<button data-ai-id="go" data-ai-action="go">Go</button>';
const later = (step) => setTimeout(() => step(), 100);
const say = (state, result, element = $('button')) => {
  if (state) element.dataset.aiState = state;
  if (result) element.dataset.aiResult = result;
};

describe('on hand-written HTML, the outcome is what the page declares', () => {
  test.for([
    ['nothing', () => {}, { status: 'triggered' }],
    ['success at once', () => say('success'), { status: 'success' }],
    ['only a result', () => say(null, ' SUCCESS '), { status: 'success' }],
    [
      'loading on a zero timer',
      () => setTimeout(() => [say('loading'), later(() => say('success'))]),
      { status: 'success' },
    ],
    [
      'an error, later',
      () => [say('loading'), later(() => say('error', 'error:Card: declined'))],
      { status: 'error', message: 'Card: declined' },
    ],
    [
      'an error with no message',
      () => say('error'),
      { status: 'error', message: 'The page reported a failure.' },
    ],
    ['loading, then idle', () => [say('loading'), later(() => say('idle'))], { status: 'triggered' }],
    ['success that is gone within the tick', () => [say('success'), say('idle')], { status: 'success' }],
    ['success beside an error result', () => say('success', 'error:No'), { status: 'error', message: 'No' }],
    [
      'an error that it retries',
      () => [say('error', 'error:No'), say('loading'), later(() => say('success', 'success'))],
      { status: 'success' },
    ],
    [
      'success, and removes the button',
      () => [say('loading'), later(() => [say('success'), $('button').remove()])],
      { status: 'success' },
    ],
    [
      'nothing, and removes the button',
      () => [say('loading'), later(() => $('button').remove())],
      { status: 'triggered' },
    ],
    [
      'success on a new element with the same id',
      () => [
        say('loading'),
        later(() => (document.body.innerHTML = BUTTON.replace('>', ' data-ai-state="success">'))),
      ],
      { status: 'success' },
    ],
  ])('%s', async ([, handler, outcome]) => {
    const runtime = mount(BUTTON);
    $('button').addEventListener('click', handler);
    expect(await runtime.trigger('go')).toEqual(outcome);
  });

  test('what an earlier run left behind is not this run’s outcome', async () => {
    const runtime = mount(
      '<button data-ai-action="go" data-ai-state="success" data-ai-result="success">Go</button>',
    );
    expect(await runtime.trigger('go')).toEqual({ status: 'triggered' });
    onClick('button', 'success');
    expect(await runtime.trigger('go')).toEqual({ status: 'success' });
  });

  test('a row that is reused for another record does not speak for the first', async () => {
    const runtime = mount(`<p data-ai-entity="user" data-ai-entity-id="1">${BUTTON}</p>`);
    $('button').addEventListener('click', () => [
      say('loading'),
      later(() => [($('p').dataset.aiEntityId = '2'), say('success')]),
    ]);
    expect(await runtime.trigger('go')).toEqual({ status: 'triggered' });
  });

  test('a form may share its action with its button, and either may declare the outcome', async () => {
    const runtime = mount(
      '<form data-ai-id="f" data-ai-action="save"><input name="a"><button data-ai-action="save">Save</button></form>',
    );
    const sent = onSubmit();
    expect(await runtime.submit('f', { a: 'x' })).toEqual({ status: 'success' });
    expect(await runtime.trigger('save')).toEqual({ status: 'success' });
    expect(sent).toEqual([{ a: 'x' }, { a: 'x' }]);
  });
});

describe('waiting', () => {
  test('at the timeout it is pending, then busy, and its end is still logged', async () => {
    const runtime = mount(BUTTON);
    const clicks = onClick('button', 'loading');
    expect(await runtime.trigger('go', { timeout: 50 })).toMatchObject({
      status: 'pending',
      message: expect.stringContaining('Do not retry'),
    });
    expect(await runtime.trigger('go')).toMatchObject({ status: 'refused', code: 'busy' });
    say('success');
    await waitFor(() => expect(runtime.getRecentEvents().at(-1).type).toBe('action_completed'));
    expect(clicks).toHaveLength(1);
  });

  test('a retry while the first call still waits is busy, not queued to run again', async () => {
    const runtime = mount(BUTTON);
    const clicks = onClick('button', 'loading');
    const first = runtime.trigger('go');
    await waitFor(() => expect(clicks).toHaveLength(1));
    expect($('button').getAttribute('data-ai-agent-active')).toBe('true');
    expect(await runtime.trigger('go')).toMatchObject({ code: 'busy' });
    say('success');
    expect(await first).toEqual({ status: 'success' });
    expect($('button').hasAttribute('data-ai-agent-active')).toBe(false);
  });

  test('calls run one at a time, and one that is aborted in the queue never runs', async () => {
    const runtime = mount(`${BUTTON}<a data-ai-action="second">x</a><i data-ai-action="third">x</i>`);
    const [first, second, third] = [onClick('button', 'loading'), onClick('a'), onClick('i')];
    const controller = new AbortController();
    const calls = [
      runtime.trigger('go'),
      runtime.trigger('second', { signal: controller.signal }),
      runtime.trigger('third'),
    ];
    await waitFor(() => expect(first).toHaveLength(1));
    controller.abort();
    expect(await calls[1]).toMatchObject({ status: 'refused', code: 'aborted' });
    await new Promise(later);
    expect(third).toEqual([]);
    say('success');
    await Promise.all(calls);
    expect([second.length, third.length]).toEqual([0, 1]);
  });

  test('aborting a call that has run is pending, never refused', async () => {
    const runtime = mount(BUTTON);
    const controller = new AbortController();
    $('button').addEventListener('click', () => [say('loading'), controller.abort()]);
    expect((await runtime.trigger('go', { signal: controller.signal })).status).toBe('pending');
  });

  test('it needs neither animation frames nor the page’s timers', async () => {
    const runtime = mount(BUTTON);
    onClick('button', 'success');
    vi.useFakeTimers();
    expect(await runtime.trigger('go')).toEqual({ status: 'success' });
  });

  test('a step that sets a table loading lasts until it has loaded', async () => {
    const runtime = mount(`${BUTTON}<div data-ai-role="table" data-ai-id="t"></div>`);
    $('button').addEventListener('click', () => {
      say('loading', null, $('div'));
      later(() => [($('div').innerHTML = '<a data-ai-action="open">x</a>'), say('idle', null, $('div'))]);
    });
    expect(await runtime.trigger('go')).toEqual({ status: 'triggered', changes: { actions: ['open'] } });
  });
});

describe('targets', () => {
  test.for(['edit-user-1', { action: 'edit-user', entityId: 1 }, { action: ' Edit-User ', entityId: '1' }])(
    '%j names one row',
    async (target) => {
      const runtime = mount(userRows(3));
      const clicks = onClick('button');
      await runtime.trigger(target);
      expect(clicks).toEqual(['1']);
    },
  );

  test('several matches are refused with the candidates', async () => {
    const runtime = mount(userRows(30));
    const clicks = onClick('button');
    const outcome = await runtime.trigger('edit-user');
    expect(outcome).toMatchObject({ status: 'refused', code: 'ambiguous' });
    expect(outcome.message).toMatch(/edit-user-0.*edit-user-9.*20 more/);
    expect(clicks).toEqual([]);
  });

  test('a section tells twins apart', async () => {
    const runtime = mount(
      '<p data-ai-section="a"><a data-ai-action="go">x</a></p><p data-ai-section="b"><button data-ai-action="go">x</button></p>',
    );
    onClick('button', 'success');
    expect((await runtime.trigger('go')).code).toBe('ambiguous');
    expect((await runtime.trigger({ action: 'go', section: 'b' })).status).toBe('success');
  });

  test('a name that several records share is ambiguous, even if it is also the id of one of them', async () => {
    const runtime =
      mount(`<div data-ai-entity="user"><button data-ai-id="edit" data-ai-action="edit" data-ai-entity-id="0">x</button>
      <button data-ai-id="edit-1" data-ai-action="edit" data-ai-entity-id="1">x</button></div>`);
    const clicks = onClick('button');
    expect((await runtime.trigger('edit')).code).toBe('ambiguous');
    await runtime.trigger({ action: 'edit', entityId: 0 });
    expect(clicks).toEqual(['0']);
  });

  test.for([
    [{ action: 'edit-user', entityId: '9' }, 'not-found'],
    [{ action: 'edit-user', entityId: ' 0' }, 'not-found'],
    [{ action: 'edit-user', entityId: '' }, 'not-found'],
    [{ action: 'edit-user', id: '9' }, 'invalid-input'],
    [{ action: 'edit-user', entityId: {} }, 'invalid-input'],
    [undefined, 'invalid-input'],
  ])('%j never falls back on the only row', async ([target, code]) => {
    const runtime = mount(userRows(1));
    const clicks = onClick('button');
    expect(await runtime.trigger(target)).toMatchObject({ status: 'refused', code });
    expect(clicks).toEqual([]);
  });

  test('a refusal says what to do instead', async () => {
    const runtime = mount(
      `${BUTTON}<button disabled data-ai-action="ship" data-ai-disabled-reason="Add an address.">x</button>`,
    );
    expect((await runtime.trigger('nope')).message).toBe('No action "nope". Use one of: "go".');
    expect((await runtime.trigger('ship')).message).toBe('"ship" is disabled: Add an address.');
  });

  test('a click is the whole sequence that a person’s would be', async () => {
    const runtime = mount(BUTTON);
    const types = ['pointerdown', 'mousedown', 'focus', 'pointerup', 'mouseup', 'click'];
    const heard = [];
    for (const type of types) $('button').addEventListener(type, () => heard.push(type));
    await runtime.trigger('go');
    expect(heard).toEqual(types);
  });
});

describe('changes', () => {
  test('a navigation item names the new screen, its record, statuses and actions', async () => {
    const runtime = mount(
      '<main data-ai-screen="list"><a data-ai-role="nav-item" data-ai-id="open">Open</a></main>',
    );
    $('a').addEventListener('click', () => {
      document.body.innerHTML = `<main data-ai-screen="detail" data-ai-entity="user" data-ai-entity-id="7"><p data-ai-role="status">Loaded</p>${BUTTON}</main>`;
    });
    expect(await runtime.trigger('open')).toEqual({
      status: 'triggered',
      changes: { screen: 'detail', entityId: '7', statuses: ['Loaded'], actions: ['go'] },
    });
  });

  test('a modal that opens and closes is named, and long lists are bounded', async () => {
    const many = Array.from({ length: 25 }, (_, index) => `<a data-ai-action="a${index}">x</a>`).join('');
    const runtime = mount(`${BUTTON}<div data-ai-role="modal" data-ai-id="m" hidden>${many}</div>`);
    document.body.onclick = () => ($('div').hidden = !$('div').hidden);
    const { changes } = await runtime.trigger('go');
    expect([changes.modalOpened, changes.actions.length, changes.omitted]).toEqual(['m', 20, 5]);
    expect((await runtime.trigger('a0')).changes).toEqual({ modalClosed: 'm', actions: ['go'] });
    document.body.onclick = null;
  });
});

describe('run', () => {
  const PAGE = `${BUTTON}<form data-ai-id="f"><input name="a"></form>`;

  test('it takes each step, and stops at the first that does not succeed or trigger', async () => {
    const runtime = mount(PAGE);
    const [clicks, sent] = [onClick('button'), onSubmit()];
    const outcomes = await runtime.run([
      { trigger: 'go' },
      { fill: 'f', values: { a: 1 } },
      { submit: 'f' },
      { trigger: 'nope' },
      { trigger: 'go' },
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(['triggered', 'success', 'success', 'refused']);
    expect([clicks.length, sent]).toEqual([1, [{ a: '1' }]]);
  });

  test.for([
    [[{ trigger: 'go' }, { click: 'go' }], 'Step 2'],
    [[{ trigger: 'go' }, { fill: 'f' }], 'Step 2'],
    [[{ trigger: 'go' }, { submit: 'f', values: { a: 'x'.repeat(100_001) } }], '100000'],
    [[{ trigger: 'go', confirmed: true }], 'Write'],
    [Array.from({ length: 101 }, () => ({ trigger: 'go' })), '100 steps'],
    ['go', 'list'],
  ])('bad steps (%#) are refused before any runs', async ([steps, words]) => {
    const runtime = mount(PAGE);
    const clicks = onClick('button');
    expect(await runtime.run(steps)).toEqual([
      { status: 'refused', code: 'invalid-input', message: expect.stringContaining(words) },
    ]);
    expect(clicks).toEqual([]);
  });
});

test.for(['attributes', 'HTML'])(
  'the last run’s result, which a page repeats in its %s while it loads, is not this run’s',
  async (way) => {
    const html = (state, result) =>
      `<button data-ai-action="go" data-ai-state="${state}" data-ai-result="${result}">x</button>`;
    const runtime = mount(`<p>${html('success', 'success')}</p>`);
    const render = (aiState, aiResult) =>
      way === 'HTML'
        ? ($('p').innerHTML = html(aiState, aiResult))
        : Object.assign($('button').dataset, { aiState, aiResult });
    $('p').addEventListener('click', () => render('loading', 'success'));
    expect((await runtime.trigger('go', { timeout: 200 })).status).toBe('pending');
    render('error', 'error:No');
    await expect.poll(() => runtime.getRecentEvents().at(-1).type).toBe('action_failed');
  },
);
