import { describe, expect, test } from 'vitest';
import { $, mount, onSubmit } from './mount.js';

const form = (html, options) =>
  mount(
    `<form data-ai-role="form" data-ai-id="f">${html}<button data-ai-action="save">Save</button></form>`,
    options,
  );
const valueOf = (runtime) => runtime.getFormSchema('f').fields[0].value;

const SELECT =
  '<select name="a"><option value="">Choose</option><option value="de">Germany</option><option value="g1">Georgia</option><option value="g2">Georgia</option><option value="x" disabled>Atlantis</option></select>';
const CHOICES = (type) =>
  `<label><input type="${type}" name="a" value="s">Small</label><label><input type="${type}" name="a" value="l" checked>Large</label>`;
const input = (type) => `<input name="a" type="${type}">`;

describe('values are taken as people write them', () => {
  test.for([
    [input('text'), ' keeps  spaces ', ' keeps  spaces '],
    [input('text'), 0, '0'],
    [input('email'), ' a@b.example ', 'a@b.example'],
    ['<textarea name="a"></textarea>', 'a\r\nb', 'a\nb'],
    [input('number'), ' 12.5 ', 12.5],
    [input('number'), '1,234.50', 1234.5],
    ['<input name="a" type="number" value="3">', '', null],
    [input('checkbox'), ' Yes ', true],
    ['<input name="a" type="checkbox" checked>', 'no', false],
    [input('date'), ' 2026-03-04 ', '2026-03-04'],
    [input('date'), '4 March 2026', '2026-03-04'],
    [input('date'), 'Mar 4th, 2026', '2026-03-04'],
    [input('date'), '25/12/2026', '2026-12-25'],
    [input('time'), '2:30 PM', '14:30'],
    [input('time'), '12 am', '00:00'],
    [input('datetime-local'), '2026-03-04 09:05:00', '2026-03-04T09:05'],
    [SELECT, ' GERMANY ', 'de'],
    [SELECT, 'DE', 'de'],
    [SELECT.replace('<select', '<select multiple'), ['g2', 'germany'], ['de', 'g2']],
    [CHOICES('radio'), 'small', 's'],
    [CHOICES('checkbox'), 'Small', ['s']],
  ])('%s given %j', async ([html, given, held]) => {
    const runtime = form(html);
    expect(await runtime.fill('f', { a: given })).toEqual({ status: 'success' });
    expect(valueOf(runtime)).toEqual(held);
  });

  test.for([
    [input('number'), '1,5', '1234.5'],
    [input('number'), '1,234', '1234.5'],
    [input('number'), '12345678901234567890', '1234.5'],
    [input('date'), '03/04/2026', 'YYYY-MM-DD'],
    [input('date'), '2026-02-30', 'YYYY-MM-DD'],
    [input('time'), '25:00', 'HH:MM'],
    [input('datetime-local'), '2026-03-04T09:05Z', 'local time'],
    [input('checkbox'), 'maybe', 'true or false'],
    [input('text'), { a: 1 }, 'plain value'],
    [input('password'), '[redacted]', 'Leave it out'],
    [input('file'), 'a.txt', 'Ask the user'],
    ['<input name="a" maxlength="2">', 'abc', 'at most 2'],
    ['<input name="a" readonly>', 'x', 'read-only'],
    ['<input name="a" disabled>', 'x', 'disabled'],
    ['<input name="b">', 'x', 'Use one of: "b"'],
    [SELECT, 'France', 'de (Germany)'],
    [SELECT, 'Georgia', 'Several options match'],
    [SELECT, 'Atlantis', 'disabled'],
  ])('%s refuses %j, and nothing is submitted', async ([html, given, advice]) => {
    const runtime = form(html);
    const sent = onSubmit();
    const before = valueOf(runtime);
    expect(await runtime.submit('f', { a: given })).toMatchObject({
      status: 'refused',
      code: 'invalid-input',
      fields: { a: expect.stringContaining(advice) },
    });
    expect([valueOf(runtime), sent]).toEqual([before, []]);
  });
});

describe('each value is read back', () => {
  test.for([
    ['5551234567', '(555) 123-4567', 'success'],
    ['555-123-4567', '(555) 123 4567', 'success'],
    ['de89 3704', 'DE89 3704', 'success'],
    ['1250', '$1,250', 'success'],
    ['1250', '12.50', 'refused'],
    ['12.5', '125', 'refused'],
    ['-5', '5', 'refused'],
    ['5', '-5', 'refused'],
    ['abcdef', 'abc', 'refused'],
    ['', '-', 'success'],
  ])('%j masked as %j is %s', async ([given, held, status]) => {
    const runtime = form('<input name="a" value="start">');
    $('input').addEventListener('input', () => ($('input').value = held));
    const outcome = await runtime.fill('f', { a: given });
    expect([outcome.status, outcome.fields?.a]).toEqual([
      status,
      status === 'refused' ? `The field did not take it, and holds "${held}".` : undefined,
    ]);
  });

  test('one that a later value resets is caught', async () => {
    const runtime = form('<input name="a"><input name="b">');
    $('[name=b]').addEventListener('change', () => ($('[name=a]').value = ''));
    expect((await runtime.fill('f', { a: 'x', b: 'y' })).fields).toEqual({
      a: 'The field did not take it, and holds "".',
    });
  });
});

test('fields are written in document order, by name or id, so one can reveal the next', async () => {
  const runtime = form('<input type="checkbox" name="gift"><input name="note" hidden><input name="last">');
  const order = [];
  $('form').addEventListener('change', ({ target }) => [
    order.push(target.name),
    ($('[name=note]').hidden = false),
  ]);
  expect(await runtime.fill('f', { last: 'z', 'f-note': 'hi', gift: true })).toEqual({ status: 'success' });
  expect(order).toEqual(['gift', 'note', 'last']);
});

test('it waits for a field that is loading its options', async () => {
  const runtime = form('<input name="country"><select name="city"></select>');
  $('input').addEventListener('change', () => {
    $('select').dataset.aiState = 'loading';
    setTimeout(
      () =>
        Object.assign($('select'), {
          innerHTML: '<option>Lyon</option><option>Nice</option>',
        }).removeAttribute('data-ai-state'),
      150,
    );
  });
  expect(await runtime.fill('f', { country: 'France', city: 'nice' })).toEqual({ status: 'success' });
  expect($('select').value).toBe('Nice');
});

test('a field gets focus, input, change and blur', async () => {
  const runtime = form(input('text'));
  const heard = [];
  for (const type of ['focus', 'input', 'change', 'blur'])
    $('input').addEventListener(type, () => heard.push(type));
  await runtime.fill('f', { a: 'x' });
  expect(heard).toEqual(['focus', 'input', 'change', 'blur']);
});

test('fields outside a form take null, and twins in rows need their id', async () => {
  const row = (id) =>
    `<p data-ai-entity="line" data-ai-entity-id="${id}"><input name="qty" type="number"></p>`;
  const runtime = mount(`${row(1)}${row(2)}<form><input name="foreign"></form>`);
  expect((await runtime.fill(null, { qty: 3 })).fields.qty).toContain('"qty-1", "qty-2"');
  expect((await runtime.fill(null, { foreign: 'x' })).code).toBe('invalid-input');
  expect(await runtime.fill(null, { 'qty-2': 3 })).toEqual({ status: 'success' });
  expect([...document.querySelectorAll('input')].map(({ value }) => value)).toEqual(['', '3', '']);
});

test('a hand-written switch is clicked', async () => {
  const runtime = mount(
    '<div role="switch" tabindex="0" aria-checked="false" data-ai-role="field" data-ai-id="alerts"></div>',
  );
  $('div').addEventListener('click', () => $('div').setAttribute('aria-checked', 'true'));
  expect(await runtime.fill(null, { alerts: 'on' })).toEqual({ status: 'success' });
});

describe('submit', () => {
  test('native constraints refuse it, through trigger too, unless the form has novalidate', async () => {
    const runtime = form('<input name="a" required><input name="b" minlength="3">');
    const sent = onSubmit();
    expect(Object.keys((await runtime.submit('f', { b: 'x' })).fields)).toEqual(['a', 'b']);
    expect((await runtime.trigger('save')).code).toBe('invalid-input');
    expect(sent).toEqual([]);
    $('form').noValidate = true;
    expect((await runtime.submit('f')).status).toBe('success');
  });

  test('a disabled button blocks it, and a fill may enable that button', async () => {
    const runtime = form(input('text'));
    onSubmit();
    $('button').disabled = true;
    $('input').addEventListener('input', () => ($('button').disabled = false));
    expect((await runtime.submit('f')).code).toBe('unavailable');
    expect((await runtime.submit('f', { a: 'x' })).status).toBe('success');
  });

  test('the errors that the page puts on fields come back with the outcome', async () => {
    const runtime = form(input('text'));
    $('form').addEventListener('submit', (event) => {
      event.preventDefault();
      $('input').dataset.aiResult = 'error:Taken';
      $('form').dataset.aiResult = 'error:Not saved';
    });
    expect(await runtime.submit('f')).toEqual({
      status: 'error',
      message: 'Not saved',
      fields: { a: 'Taken' },
    });
  });

  test('an unknown form, a loading one and one behind a modal are refused', async () => {
    const runtime = form(input('text'));
    expect(await runtime.submit('nope')).toMatchObject({
      code: 'not-found',
      message: 'No form "nope". Use one of: "f".',
    });
    $('form').dataset.aiState = 'loading';
    expect((await runtime.fill('f', { a: 'x' })).code).toBe('busy');
    document.body.insertAdjacentHTML('beforeend', '<div aria-modal="true" id="wait"></div>');
    expect(await runtime.submit('f')).toMatchObject({
      code: 'unavailable',
      message: expect.stringContaining('"wait"'),
    });
  });
});

test('radios with no value go by their labels', async () => {
  const runtime = form(
    '<label><input type="radio" name="a" checked>Basic</label><label><input type="radio" name="a">Pro</label><label><input type="radio" name="a">Team</label>',
  );
  expect((await runtime.fill('f', { a: 'pro' })).status).toBe('success');
  expect([$(':checked').parentElement.textContent, valueOf(runtime)]).toEqual(['Pro', 'Pro']);
});

test.for([
  ['1250', '12,50 €', 'refused'],
  ['125000', '1.250,00', 'refused'],
  ['12500', '12,500', 'success'],
])('%s, held as %s by a mask: %s', async ([given, held, status]) => {
  const runtime = form('<input name="a">');
  $('input').addEventListener('input', ({ target }) => (target.value = held));
  expect((await runtime.fill('f', { a: given })).status).toBe(status);
});

test('a custom control whose own controls are disabled is not written', async () => {
  const runtime = form('<fieldset disabled><div data-ai-role="field"><input name="a"></div></fieldset>');
  let value = '';
  $('div').addEventListener('cortexui:field', ({ detail }) =>
    Object.assign(detail, { get: () => value, set: (next) => (value = next) }),
  );
  expect([(await runtime.fill('f', { a: 'x' })).code, value]).toEqual(['invalid-input', '']);
});

test.for([
  ['data-ai-action="save"', '<button>Save</button><button data-ai-action="archive">x</button>', 'Save'],
  ['data-ai-action="save"', '<button data-ai-action="archive">x</button><button>Save</button>', 'Save'],
  ['', '<button>Save</button><button data-ai-action="archive">x</button>', 'Save'],
  [
    'data-ai-action="save"',
    '<button data-ai-action="save" hidden>Save</button><button data-ai-action="archive">x</button>',
    '',
  ],
])('a form with %s and %s is never submitted as another operation', async ([onForm, buttons, expected]) => {
  const runtime = mount(`<form data-ai-id="f" ${onForm}>${buttons}</form>`);
  const pressed = [];
  onSubmit();
  $('form').addEventListener('submit', ({ submitter }) => pressed.push(submitter.textContent));
  await runtime.submit('f');
  expect(pressed.join()).toBe(expected);
});

test('forms that repeat on records, and have no id, get one from their record', async () => {
  const row = (id) =>
    `<div data-ai-entity-id="${id}"><form data-ai-action="order"><input name="count"><button>Go</button></form></div>`;
  const runtime = mount(row(1) + row(2));
  const sent = onSubmit('[data-ai-entity-id="2"] form');
  expect((await runtime.submit('order')).code).toBe('ambiguous');
  expect((await runtime.submit('order-2', { count: 3 })).status).toBe('success');
  expect(sent).toEqual([{ count: '3' }]);
  expect(runtime.getRecentEvents().at(-1).formId).toBe('order-2');
});

test('a wrapper that carries the contract and the form in it are one form', async () => {
  const runtime = mount(
    '<div data-ai-role="form" data-ai-id="f"><form><input name="a"><button>Go</button></form></div>',
  );
  const sent = onSubmit();
  await runtime.submit('f', { a: 'x' });
  await runtime.submit('f', { a: 'y' });
  expect(sent).toEqual([{ a: 'x' }, { a: 'y' }]);
});

test('the times that a field is described do not grow with the fields that are filled', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `n${index}`);
  const read = [];
  const runtime = form(names.map((name) => `<input name="${name}" data-ai-tag="${name}">`).join(''), {
    customAttributes: ['data-ai-tag'],
    onCustomAttribute: (_element, _name, value) => read.push(value),
  });
  await runtime.fill('f', Object.fromEntries(names.map((name) => [name, 'x'])));
  expect(read.filter((name) => name === 'n11').length).toBe(read.filter((name) => name === 'n1').length);
});
