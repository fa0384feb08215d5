import { describe, expect, test, vi } from 'vitest';
import { $, mount, onSubmit } from './mount.js';

const form = (html = '', options = {}) =>
  mount(
    `<form data-ai-id="f" data-ai-entity="user" data-ai-entity-id="1"><input name="a"><input name="b">${html}
      <button data-ai-action="save">Save</button></form>`,
    options,
  );
const on = (selector, type, listener) => $(selector).addEventListener(type, listener);
const say = (selector, aiState, aiResult) =>
  Object.assign($(selector).dataset, { aiState }, aiResult && { aiResult });
const later = (step) => setTimeout(() => step(), 60);
const add = (html, to = 'body') => $(to).insertAdjacentHTML('beforeend', html);
const report = (selector, said) =>
  $(selector).dispatchEvent(
    new CustomEvent('cortexui:action', {
      bubbles: true,
      detail: new Promise((resolve) => later(() => resolve(said))),
    }),
  );

describe('a form that says success', () => {
  test.for([
    [
      'marks a field invalid',
      () => $('[name=b]').setAttribute('aria-invalid', 'true'),
      { status: 'error', fields: { b: 'Invalid.' } },
    ],
    [
      'puts a field in the state error',
      () => say('[name=a]', 'error'),
      { status: 'error', fields: { a: 'Invalid.' } },
    ],
    ['shows an alert in itself', () => add('<p role="alert">No.</p>', 'form'), { status: 'triggered' }],
    [
      'shows an error elsewhere',
      () => add('<p role="status" data-ai-state="error">No.</p>'),
      { status: 'triggered' },
    ],
    ['shows an alert elsewhere', () => add('<p role="alert">Saved.</p>'), { status: 'success' }],
    [
      'shows an alert of success',
      () => add('<p role="alert" data-ai-state="success">Saved.</p>', 'form'),
      { status: 'success' },
    ],
    [
      'starts another handler, which fails',
      () => report('body', { status: 'error', message: 'No.' }),
      { status: 'error', message: 'No.' },
    ],
    [
      'only assumes it, beside an alert',
      () => [report('form', { status: 'success', isAssumed: true }), add('<p aria-live="assertive">No.</p>')],
      { status: 'triggered' },
    ],
    [
      'has moved on to a record with errors',
      () => [later(() => {}), say('[name=a]', 'error'), ($('form').dataset.aiEntityId = '2')],
      { status: 'triggered' },
    ],
  ])('and %s', async ([, handler, outcome]) => {
    const runtime = form();
    onSubmit();
    on('form', 'submit', handler);
    expect(await runtime.submit('f', { a: 'x' })).toMatchObject(outcome);
    const ends = runtime.getRecentEvents().filter(({ result }) => result);
    expect(ends.map(({ result }) => result)).toEqual(outcome.status === 'triggered' ? [] : [outcome.status]);
  });

  test('an error that is left from the last try does not keep it from being sent again', async () => {
    const runtime = form();
    say('[name=a]', 'error', 'error:Taken');
    onSubmit();
    on('form', 'submit', () =>
      $('[name=a]').replaceWith(Object.assign(document.createElement('input'), { name: 'a' })),
    );
    expect(await runtime.submit('f', { a: 'x' })).toEqual({ status: 'success' });
  });
});

test.for([
  ['a new error on a field', '', 'success', 'error'],
  ['an error that was there before', 'aria-invalid="true"', 'success', 'success'],
  ['a new error, with nothing declared', '', 'idle', 'triggered'],
])('a plain button beside %s', async ([, before, declared, status]) => {
  const runtime = mount(`<input name="a" ${before}><button data-ai-action="go">x</button>`);
  on('button', 'click', () => [say('button', declared), $('input').setAttribute('aria-invalid', 'true')]);
  expect((await runtime.trigger('go')).status).toBe(status);
});

describe('a field that saves itself', () => {
  const A = '[name=a]';
  test.for([
    ['succeeds', () => [say(A, 'loading'), later(() => say(A, 'success'))], { status: 'success' }],
    [
      'fails',
      () => [say(A, 'loading'), later(() => say(A, 'error', 'error:No'))],
      { status: 'error', fields: { a: 'No' } },
    ],
    [
      'fails, and puts the old value back',
      () => [report(A, { status: 'error', message: 'No' }), later(() => ($(A).value = ''))],
      { status: 'error', message: 'No' },
    ],
    [
      'fails, and has the old value back at once',
      () => [report(A, { status: 'error', message: 'No' }), ($(A).value = '')],
      { status: 'error', message: 'No' },
    ],
    [
      'fails through its form, and has the old value back at once',
      () => [say('form', 'error', 'error:No'), ($(A).value = '')],
      { status: 'error', message: 'No' },
    ],
    [
      'starts late, and fails',
      () => setTimeout(() => report(A, { status: 'error', message: 'No' })),
      { status: 'error' },
    ],
    [
      'fails through its form',
      () => [say('form', 'loading'), later(() => say('form', 'error'))],
      { status: 'error' },
    ],
    ['fails with only an alert', () => add('<p role="alert">No</p>'), { status: 'triggered' }],
    ['makes another field invalid', () => say('[name=b]', 'error'), { status: 'success' }],
    ['finds its form invalid half way', () => report('form', { status: 'invalid' }), { status: 'success' }],
  ])('%s', async ([, handler, outcome]) => {
    const runtime = form();
    on(A, 'change', handler);
    expect(await runtime.fill('f', { a: 'x' })).toMatchObject(outcome);
  });

  test.for([A, 'form'])(
    'while %s is still loading, a fill is pending and the form is not submitted',
    async (selector) => {
      const runtime = form();
      const sent = onSubmit();
      on(A, 'change', () => say(selector, 'loading'));
      expect((await runtime.fill('f', { a: 'x' }, { timeout: 20 })).status).toBe('pending');
      say(selector, 'idle');
      expect(await runtime.submit('f', { a: 'y' }, { timeout: 20 })).toMatchObject({
        code: 'busy',
        written: ['a'],
      });
      expect(sent).toEqual([]);
    },
  );

  test('and fails keeps the form from being submitted', async () => {
    const runtime = form();
    const sent = onSubmit();
    on(A, 'change', () => report(A, { status: 'error', message: 'No' }));
    expect([(await runtime.submit('f', { a: 'x' })).status, sent]).toEqual(['error', []]);
  });
});

describe('a form that sends itself', () => {
  test.for([
    ['by requestSubmit', () => $('form').requestSubmit()],
    ['by a click on its button', () => $('button').click()],
    ['and has no button to press', () => [($('button').hidden = true), $('form').requestSubmit()]],
    ['a moment later', () => later(() => $('form').requestSubmit())],
  ])('%s is sent once, with every value', async ([, send]) => {
    const runtime = form();
    const sent = onSubmit();
    $('[name=a]').setAttribute('autocomplete', 'one-time-code');
    on('[name=a]', 'change', send);
    expect((await runtime.submit('f', { a: '481905', b: 'y' })).status).toBe('success');
    await new Promise(later);
    expect(sent).toEqual([{ a: '481905', b: 'y' }]);
  });

  test('is still asked about, if it is guarded', async () => {
    const confirm = vi.fn(() => false);
    const runtime = form('', { confirm });
    const sent = onSubmit();
    Object.assign($('button'), { hidden: true }).dataset.aiRisk = 'high';
    on('[name=a]', 'change', () => $('form').requestSubmit());
    expect(await runtime.submit('f', { a: 'x' })).toMatchObject({ code: 'declined', written: ['a'] });
    expect(sent).toEqual([]);
  });

  test.for([
    ['its button says so', () => say('button', 'success')],
    ['it has gone', () => $('form').remove()],
  ])('with no event is not pressed as well, if %s', async ([, send]) => {
    const runtime = form();
    const sent = onSubmit();
    on('[name=a]', 'change', send);
    expect(await runtime.submit('f', { a: 'x' })).toMatchObject({
      status: 'triggered',
      message: expect.stringContaining('not pressed'),
    });
    expect(sent).toEqual([]);
  });

  test('and then empties itself has taken the value of a fill', async () => {
    const runtime = form();
    on('[name=a]', 'change', () => [
      say('form', 'loading'),
      later(() => [say('form', 'success'), $('form').reset()]),
    ]);
    expect((await runtime.fill('f', { a: 'x' })).status).toBe('success');
  });
});

describe('a form that moves to another record', () => {
  const move = () => ($('form').dataset.aiEntityId = '2');

  test('gets no more of the values', async () => {
    const runtime = form();
    on('[name=a]', 'change', move);
    expect(await runtime.fill('f', { a: 'x', b: 'y' })).toMatchObject({ code: 'stale', written: ['a'] });
    expect($('[name=b]').value).toBe('');
  });

  test('is not submitted', async () => {
    const runtime = form();
    const sent = onSubmit();
    on('[name=a]', 'change', move);
    expect([(await runtime.submit('f', { a: 'x' })).code, sent]).toEqual(['stale', []]);
  });

  test('nor are loose fields, when their record changes', async () => {
    const runtime = mount(
      '<main data-ai-screen="s" data-ai-entity="user" data-ai-entity-id="1"><input name="a"><input name="b"></main>',
    );
    on('[name=a]', 'change', () => ($('main').dataset.aiEntityId = '2'));
    expect([(await runtime.fill(null, { a: 'x', b: 'y' })).code, $('[name=b]').value]).toEqual(['stale', '']);
  });

  test('but a new record may get its first id by saving itself', async () => {
    const runtime = form();
    const sent = onSubmit();
    delete $('form').dataset.aiEntityId;
    on('[name=a]', 'change', () => [report('form', { status: 'success' }), later(move)]);
    expect((await runtime.submit('f', { a: 'x', b: 'y' })).code).toBeUndefined();
    expect(sent).toEqual([{ a: 'x', b: 'y' }]);
  });
});

test('a refused fill lists the fields that it did change', async () => {
  const runtime = form('<input name="same" value="s"><input name="n" type="number">');
  expect(await runtime.fill('f', { a: 'x', same: 's', n: 'many' })).toMatchObject({
    status: 'refused',
    written: ['a'],
  });
  expect(await runtime.fill('f', { n: 'many' })).not.toHaveProperty('written');
});

test.for([
  ['a second element', () => add('<p role="status">Sent</p>'), ['Sent']],
  ['the same element, written again', () => ($('p').textContent = 'Sent'), ['Sent']],
  ['an item of a live list', () => add('<li>Sent</li>', 'ol'), ['Sent']],
  ['a status with a label', () => add('<p role="status" aria-label="News">Done</p>'), ['Done']],
  ['no new one', () => {}, undefined],
])('a status with the words of an earlier one, as %s', async ([, handler, statuses]) => {
  const runtime = mount(
    '<button data-ai-action="go">x</button><p role="status">Sent</p><ol aria-live="polite"><li>Old</li></ol>',
  );
  on('button', 'click', handler);
  expect((await runtime.trigger('go')).changes?.statuses).toEqual(statuses);
});

test('a submit of six fields reads a page that only changes its form’s state twice', async () => {
  const names = ['c', 'd', 'e', 'g'];
  const runtime = form(names.map((name) => `<input name="${name}">`).join(''));
  add('<i title="once for each read"></i>');
  onSubmit();
  const reads = vi.spyOn($('i'), 'getAttributeNames');
  await runtime.submit('f', Object.fromEntries(['a', 'b', ...names].map((name) => [name, 'x'])));
  expect(reads).toHaveBeenCalledTimes(2);
});
