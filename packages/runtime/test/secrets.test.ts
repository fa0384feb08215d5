import { getTools } from '@cortexui/runtime';
import { describe, expect, test, vi } from 'vitest';
import { $, mount } from './mount.js';

const SECRET = 'tr0ub4dor&3';

function everything(runtime, ...more) {
  const reads = [
    runtime.getScreenContext(),
    runtime.getAvailableActions(),
    runtime.getVisibleEntities(),
    runtime.getRecentEvents(),
  ];
  return JSON.stringify([reads, runtime.getFormSchema('f'), runtime.snapshot(), getTools(runtime), more]);
}

describe('a sensitive value', () => {
  test.for([
    '<input name="a" type="password">',
    '<input name="a" data-ai-sensitive="true">',
    '<input name="a" data-ai-sensitive="tru">',
    '<input name="a" autocomplete="billing CC-number">',
    '<input name="a" autocomplete="one-time-code">',
    '<div data-ai-sensitive><textarea name="a"></textarea></div>',
    '<div data-ai-role="field" data-ai-field-type="password"><input name="a"></div>',
  ])('in %s can be filled, and is redacted wherever the page repeats it', async (field) => {
    const confirm = vi.fn(() => true);
    const runtime = mount(
      `<form data-ai-id="f" data-ai-risk="high">${field}<button data-ai-action="go">Go</button></form><p role="alert"></p>`,
      { confirm },
    );
    const heard = [];
    runtime.subscribe((event) => heard.push(event));
    let sent;
    $('form').addEventListener('input', ({ target }) => ($('button').textContent = `Use ${target.value}`));
    $('form').addEventListener('submit', (event) => {
      event.preventDefault();
      sent = $('[name=a]').value;
      $('form').reset();
      $('p').textContent = `We got ${sent}`;
      $('[name=a]').dataset.aiResult = $('form').dataset.aiResult = `error:${sent} is wrong`;
    });
    const outcome = await runtime.submit('f', { a: SECRET });
    expect(sent).toBe(SECRET);
    expect(outcome).toMatchObject({
      message: '[redacted] is wrong',
      fields: { a: '[redacted] is wrong' },
      changes: { statuses: ['We got [redacted]'] },
    });
    expect(everything(runtime, outcome, heard, confirm.mock.calls[0][0])).not.toContain(SECRET);
  });

  test('a password stays secret once revealed, even if it was never read before', () => {
    const runtime = mount(`<form data-ai-id="f"><input name="a" type="password" value="${SECRET}"></form>`);
    $('input').type = 'text';
    expect(runtime.getFormSchema('f').fields).toMatchObject([{ value: '[redacted]', sensitive: true }]);
    expect(everything(runtime)).not.toContain(SECRET);
  });

  test('one that a person typed is still known after its field has gone', () => {
    const runtime = mount('<input name="a" type="password"><p role="alert"></p>');
    for (let length = 1; length <= SECRET.length; length++) {
      $('input').value = SECRET.slice(0, length);
      $('input').dispatchEvent(new Event('input', { bubbles: true }));
    }
    $('input').remove();
    $('p').textContent = `t is not ${SECRET}`;
    expect(runtime.snapshot().statuses).toEqual([{ message: 't is not [redacted]' }]);
  });

  test('a refusal does not say what a sensitive field holds', async () => {
    const runtime = mount('<input name="a" type="password">');
    $('input').addEventListener('input', () => ($('input').value = SECRET));
    expect((await runtime.fill(null, { a: 'guess' })).fields.a).toBe(
      'The field did not take it, and holds [redacted].',
    );
  });

  test('a card number is redacted however it is grouped, and a short code does not garble ids', () => {
    const runtime =
      mount(`<input name="n" autocomplete="cc-number" value="4242 4242 4242 4242"><input name="c" autocomplete="cc-csc" value="123">
      <button data-ai-action="pay" data-ai-entity="order" data-ai-entity-id="123">4242-4242-4242-4242, 123, 91234, 123.45</button>`);
    expect(runtime.getAvailableActions()).toMatchObject([
      { id: 'pay-123', entityId: '123', label: '[redacted], [redacted], 91234, 123.45' },
    ]);
  });

  test('a long one is not leaked by the cut', () => {
    const key = 'k9'.repeat(150);
    const runtime = mount(
      `<input name="a" type="password" value="${key}"><p role="alert">Bad key ${key}</p>`,
    );
    expect(runtime.snapshot().statuses).toEqual([{ message: 'Bad key [redacted]' }]);
  });

  test('marked text is redacted in cells, names and values, and a query cannot probe it', () => {
    const runtime = mount(`<table data-ai-role="table" data-ai-id="t" data-ai-entity="user">
      <tr data-ai-entity-id="1"><td>Ada</td><td data-ai-sensitive="true" data-ai-value="078-05">078-05</td><td>SSN <b data-ai-sensitive>078-05</b></td></tr></table>
      <span id="s" data-ai-sensitive data-ai-value="078-05">078-05</span><button data-ai-action="copy" aria-labelledby="s">x</button>
      <p data-ai-sensitive><button data-ai-action="show">078-05</button></p>`);
    expect(runtime.snapshot().tables[0].rows).toEqual([
      { id: '1', cells: ['Ada', '[redacted]', 'SSN [redacted]'] },
    ]);
    expect(runtime.snapshot({ query: '078' }).tables[0].rows).toEqual([]);
    expect(everything(runtime)).not.toContain('078');
  });
});

test('nothing under data-ai-hidden exists for an agent', async () => {
  const runtime = mount(`
    <div data-ai-hidden="true" data-ai-section="zzz" data-ai-entity="zzz" data-ai-entity-id="zzz" data-ai-screen="zzz">
      <button id="b" data-ai-action="zzz">zzz</button><input name="zzz" value="zzz"><p role="alert" id="note">zzz</p>
      <a data-ai-role="nav-item" data-ai-id="zzz">zzz</a><form data-ai-id="zzz"></form><i data-agent-visible="true" data-ai-value="zzz">zzz</i>
    </div>
    <button data-ai-action="go" aria-labelledby="note">Go <span data-ai-hidden>zzz</span></button>
    <form data-ai-id="f"><input name="zzz" required data-ai-hidden>
      <select name="s" aria-invalid="true" aria-describedby="note"><option>a</option><option data-ai-hidden selected>zzz</option></select></form>
    <table data-ai-role="table" data-ai-entity="user"><tr><th>Name</th><th data-ai-hidden>zzz</th></tr>
      <tr data-ai-entity-id="1"><td>Ada</td><td data-ai-hidden>zzz</td></tr><tr data-ai-hidden data-ai-entity-id="zzz"><td>zzz</td></tr></table>`);
  $('#b').click();
  $('input').dispatchEvent(new Event('change', { bubbles: true }));
  const outcomes = [
    await runtime.trigger('x'),
    await runtime.submit('x'),
    await runtime.submit('f'),
    await runtime.fill('f', { x: 1, s: 'b' }),
    await runtime.fill(null, { x: 1 }),
  ];
  expect(everything(runtime, outcomes)).not.toContain('zzz');
  expect((await runtime.trigger('zzz')).code).toBe('not-found');
  expect((await runtime.submit('zzz')).code).toBe('not-found');
  expect((await runtime.fill('f', { zzz: 'x' })).fields.zzz).toContain('No such field');
});

test('a hidden modal blocks the page without being described', () => {
  const runtime = mount(
    '<button data-ai-action="go">Go</button><div aria-modal="true" id="zzz" aria-label="zzz" data-ai-hidden>zzz</div>',
  );
  expect(runtime.getAvailableActions()).toEqual([]);
  expect(everything(runtime)).not.toContain('zzz');
});

test('a secret that an agent overwrites, or tries to crowd out, is still redacted', async () => {
  const runtime = mount(
    `<input type="password" name="key" value="${SECRET}"><p role="status">Was ${SECRET}</p>`,
  );
  await runtime.fill(null, { key: 'another' });
  expect(runtime.snapshot().statuses).toEqual([{ message: 'Was [redacted]' }]);
  await runtime.fill(null, { key: Array.from({ length: 200 }, (_, index) => `filler${index}`) });
  expect(runtime.snapshot().statuses).toEqual([{ message: 'Was [redacted]' }]);
});

test('a text is searched only for the secrets that it could hold', () => {
  const inputs = Array.from({ length: 50 }, (_, index) => `<input type="password" value="key-${index}-x">`);
  const runtime = mount(`${inputs.join('')}<button data-ai-action="go">Copy key-7-x</button>
    <button data-ai-action="stop">Stop</button>`);
  const split = vi.spyOn(String.prototype, 'split');
  const labels = runtime.getAvailableActions().map(({ label }) => label);
  const searches = split.mock.contexts.filter((text) => String(text) === 'Stop').length;
  split.mockRestore();
  expect(labels).toEqual(['Copy [redacted]', 'Stop']);
  expect(searches).toBeLessThan(2);
});

test('a sensitive switch does not give its value away as its state', () => {
  const runtime = mount(
    '<input type="checkbox" name="a" checked data-ai-sensitive data-ai-state="selected">',
  );
  expect(runtime.snapshot().fields).toEqual([
    { name: 'a', type: 'checkbox', value: '[redacted]', sensitive: true },
  ]);
});
