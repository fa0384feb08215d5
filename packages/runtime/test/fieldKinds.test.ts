import { describe, expect, test } from 'vitest';
import { $, mount, onClick, onSubmit } from './mount.js';

const form = (html, options) =>
  mount(`<form data-ai-id="f">${html}<button data-ai-action="save">Save</button></form>`, options);
const valuesOf = (runtime) => runtime.getFormSchema('f').fields.map(({ value }) => value);

describe('a number in a text box', () => {
  /** A widget that parses and formats in its own language, whatever the page's is. */
  function numberBox({ page, widget, hasTwin, start = 7 }) {
    const runtime =
      form(`<div lang="${page}" data-ai-role="field" data-ai-field-name="kg" data-ai-field-type="number">
      <input id="box">${hasTwin ? '<input id="twin" type="hidden" name="kg">' : ''}</div>`);
    const state = {};
    const commit = (amount) => {
      state.amount = amount;
      $('#box').value = amount.toLocaleString(widget, { maximumFractionDigits: 6 });
      if (hasTwin) $('#twin').value = String(amount);
    };
    const parse = (text) =>
      Number(widget === 'de' ? text.replaceAll('.', '').replace(',', '.') : text.replaceAll(',', ''));
    $('#box').addEventListener('blur', () => commit(parse($('#box').value)));
    commit(start);
    return { runtime, state };
  }

  test.for([
    ['de', 'de', true, 'success'],
    ['de', 'de', false, 'success'],
    ['en', 'en', false, 'success'],
    ['en', 'de', true, 'success'],
    ['de', 'en', true, 'success'],
    ['en', 'de', false, 'refused'],
    ['de', 'en', false, 'refused'],
  ])(
    '1.125 on a page in %s, to a widget in %s (hidden twin: %s): %s',
    async ([page, widget, hasTwin, status]) => {
      const { runtime, state } = numberBox({ page, widget, hasTwin });
      expect([(await runtime.fill('f', { kg: 1.125 })).status, state.amount]).toEqual([
        status,
        status === 'success' ? 1.125 : 7,
      ]);
    },
  );

  test.for([
    ['de', 'de', false, 2500],
    ['en', 'de', true, 2500],
    ['en', 'de', false, 2500.5],
    ['fr', 'fr', false, -2500.25],
    ['de', 'de', false, 0.125],
    ['not a tag', 'en', false, 2500],
  ])('on a page in %s, a widget in %s (hidden twin: %s) reads %s', ([page, widget, hasTwin, start]) => {
    expect(valuesOf(numberBox({ page, widget, hasTwin, start }).runtime)).toEqual([start]);
  });
});

describe('a secret in several boxes', () => {
  const boxes = (first, others, wrap = (box) => box) =>
    ['7', '3', '9', '5']
      .map((digit, at) => wrap(`<input name="d${at}" value="${digit}" ${at ? others : first}>`))
      .join('');
  const CODE = 'autocomplete="one-time-code"';

  test.for([
    boxes(`${CODE} maxlength="1"`, 'maxlength="1"'),
    boxes(
      `${CODE} maxlength="4"`,
      'maxlength="1" autocomplete="off"',
      (box) => `<span><span>${box}</span></span>`,
    ),
    boxes(`${CODE} inputmode="numeric"`, 'inputmode="numeric"'),
    boxes('type="password" maxlength="1"', 'maxlength="1"', (box) => `<label>Digit ${box}</label>`),
    boxes('data-ai-sensitive maxlength="4"', 'maxlength="4"'),
    `<div data-ai-role="field">${boxes(CODE, '')}</div>`,
  ])('is secret throughout: %#', (html) => {
    expect(valuesOf(form(html))).toEqual(Array(4).fill('[redacted]'));
  });

  test('is redacted where the page repeats it whole, and takes no neighbour with it', () => {
    const runtime =
      form(`<label>Zip <input name="zip" maxlength="5" value="90210"></label><input name="user" value="ann">
      ${boxes(`${CODE} maxlength="1"`, 'maxlength="1"')}<p role="alert">7395 is wrong</p>`);
    expect(valuesOf(runtime).slice(0, 2)).toEqual(['90210', 'ann']);
    expect(runtime.snapshot().statuses).toEqual([{ message: '[redacted] is wrong' }]);
  });
});

describe('contenteditable', () => {
  const editor = (style, content = '<p>Old</p>') =>
    form(`<div contenteditable style="${style}" data-ai-role="field" data-ai-id="note">${content}</div>`);

  test.for(['', 'white-space: pre-wrap'])(
    'takes several lines and repeated spaces, with the style "%s"',
    async (style) => {
      const runtime = editor(style);
      expect(await runtime.fill('f', { note: 'Buy  <b>oats\n\nCall Ann' })).toEqual({ status: 'success' });
      expect([valuesOf(runtime), $('b')]).toEqual([['Buy  <b>oats\n\nCall Ann'], null]);
    },
  );

  test('reads blocks and breaks as lines, without what is hidden', () => {
    expect(
      valuesOf(editor('', '\n  <p>a <b>b</b></p>\n <p><br></p><p>c<br>d<i data-ai-hidden>e</i></p>')),
    ).toEqual(['a b\n\nc\nd']);
  });

  test('gets its content back if it does not take the text', async () => {
    const runtime = editor('');
    $('div').addEventListener('input', () => $('br')?.remove());
    const outcome = await runtime.fill('f', { note: 'a\nb' });
    expect([outcome.status, outcome.written, $('div').innerHTML]).toEqual([
      'refused',
      undefined,
      '<p>Old</p>',
    ]);
  });
});

describe('a field’s key', () => {
  const FIELDS = `<label>City <input name="town"></label><label>Zip <input id="postcode"></label>
    <label for=":r1:">Due date *</label><input id=":r1:">`;

  test('is its name, its id, or failing those its label', () => {
    expect(
      form(FIELDS)
        .getFormSchema('f')
        .fields.map(({ name }) => name),
    ).toEqual(['town', 'postcode', 'Due date *']);
  });

  test('may always be its label, in any case', async () => {
    const runtime = form(FIELDS);
    expect((await runtime.fill('f', { city: 'Oslo', ZIP: '1', 'due date': 'soon' })).status).toBe('success');
    expect(valuesOf(runtime)).toEqual(['Oslo', '1', 'soon']);
  });

  test('takes a list where inputs share a name, and the person is shown all of it', async () => {
    const asked = [];
    const runtime = form('<input name="tags[]" value="old">'.repeat(3), {
      allow: (request) => asked.push(request.values) > 0,
    });
    expect((await runtime.fill('f', { 'tags[]': ['a', 'b', 'c', 'd'] })).fields['tags[]']).toContain(
      'at most 3',
    );
    onSubmit();
    expect((await runtime.submit('f', { 'tags[]': ['a', 'b'] })).status).toBe('success');
    expect(valuesOf(runtime)).toEqual(['a', 'b', '']);
    expect(asked.slice(1).map((values) => Object.values(values).flat())).toEqual([
      ['a', 'b', ''],
      ['a', 'b', ''],
    ]);
  });
});

describe('files', () => {
  const [pdf, png] = [
    new File(['x'], 'A.PDF', { type: 'application/pdf' }),
    new File(['y'], 'b.png', { type: 'image/png' }),
  ];

  test('are attached, also to an input that shows only its label', async () => {
    const runtime = form(
      '<label>Attach <input type="file" name="a" multiple accept=".pdf, image/*" hidden></label>',
    );
    expect(await runtime.fill('f', { a: [pdf, png] })).toEqual({ status: 'success' });
    expect([...$('input').files].map(({ name, size }) => [name, size])).toEqual([
      ['A.PDF', 1],
      ['b.png', 1],
    ]);
  });

  test.for([
    [[png, png], 'one file'],
    [pdf, 'only: image/png'],
  ])('that the picker would not offer are refused: %#', async ([a, advice]) => {
    const runtime = form('<input type="file" name="a" accept="image/png">');
    expect([(await runtime.fill('f', { a })).fields.a, valuesOf(runtime)]).toEqual([
      expect.stringContaining(advice),
      [[]],
    ]);
  });
});

test('trigger takes a label, and refuses several matches', async () => {
  const row = (id) =>
    `<p data-ai-entity="user" data-ai-entity-id="${id}"><button data-ai-action="edit" data-ai-label="Change">Edit  user</button></p>`;
  const runtime = mount(row(1) + row(2));
  const clicks = onClick('button');
  expect((await runtime.trigger({ label: 'Change' })).code).toBe('ambiguous');
  expect((await runtime.trigger({ label: 'Edit' })).code).toBe('not-found');
  await runtime.run([
    { trigger: { label: 'change', entityId: 2 } },
    { trigger: { label: 'Edit user', entityId: 1 } },
  ]);
  expect(clicks).toEqual(['2', '1']);
});
