import { describe, expect, test, vi } from 'vitest';
import { deferred } from '../../../test/deferred.js';
import { $, mount, onClick, onSubmit, userRows } from './mount.js';

const button = (attributes) => `<button data-ai-action="go" ${attributes}>Go</button>`;
const refund = (onForm, onButton) =>
  `<form data-ai-id="f" ${onForm}><label>Amount <input name="amount" type="number"></label><input name="order" type="hidden" value="1">
    <input name="pin" type="password" aria-label="PIN"><button data-ai-action="refund" ${onButton}>Refund</button></form>`;

describe('who needs a person', () => {
  test.for([
    'data-ai-risk="high"',
    'data-ai-risk=" CRITICAL "',
    'data-ai-action-type="Delete"',
    'data-ai-confirmation-required="true"',
    'data-ai-confirmation-required',
    'data-ai-risk="high" data-ai-confirmation-required="false"',
    'data-ai-risk="hihg"',
    'data-ai-risk=""',
    'data-ai-action-type="destroy"',
    'data-ai-confirmation-required="yes"',
    'data-ai-rate-limit="often"',
    'data-ai-required-roles="admin"',
    'data-ai-risk="low" axag-risk-level="high"',
  ])('%s does', async (attributes) => {
    const runtime = mount(button(attributes));
    const clicks = onClick('button');
    expect(runtime.getAvailableActions()[0].confirmationRequired).toBe(true);
    expect(await runtime.trigger('go')).toMatchObject({ status: 'refused', code: 'confirmation-required' });
    expect(clicks).toEqual([]);
  });

  test('a medium risk does not', async () => {
    const confirm = vi.fn();
    expect((await mount(button('data-ai-risk="medium"'), { confirm }).trigger('go')).status).toBe(
      'triggered',
    );
    expect(confirm).not.toHaveBeenCalled();
  });

  test.for([
    ['data-ai-risk="high"', 'data-ai-risk="low"'],
    ['data-ai-risk="none"', 'data-ai-action-type="delete"'],
  ])(
    'a form with %s and its button with %s share the stricter guard on every route',
    async ([onForm, onButton]) => {
      const runtime = mount(refund(onForm, onButton));
      const sent = onSubmit();
      const outcomes = [
        await runtime.trigger('refund'),
        await runtime.submit('f'),
        await runtime.submit('refund'),
        ...(await runtime.run([{ submit: 'f' }])),
      ];
      expect(outcomes.map(({ code }) => code)).toEqual(Array(4).fill('confirmation-required'));
      expect(sent).toEqual([]);
    },
  );

  test('a field with a guard guards fill, and its neighbours do not', async () => {
    const confirm = vi.fn().mockReturnValueOnce(false).mockReturnValue(true);
    const runtime = mount(
      '<input name="note"><label><input type="checkbox" name="public" data-ai-risk="high">Public</label>',
      { confirm },
    );
    expect((await runtime.fill(null, { note: 'x', public: true })).code).toBe('declined');
    expect($('[name=public]').checked).toBe(false);
    expect((await runtime.fill(null, { public: true })).status).toBe('success');
    expect(confirm.mock.calls[1][0]).toMatchObject({
      type: 'fill',
      label: 'Public',
      risk: 'high',
      values: { public: true },
    });
  });
});

describe('no way around', () => {
  test.for([
    [
      'an action inside a guarded one',
      '<div data-ai-action="wipe" data-ai-risk="high"><button data-ai-action="go">x</button></div>',
      () => {},
    ],
    [
      'a label for it',
      '<label data-ai-action="go" for="w">x</label><button id="w" data-ai-action="wipe" data-ai-risk="high">x</button>',
      () => {},
    ],
    [
      'a button that clicks it',
      '<a data-ai-action="go">x</a><button hidden data-ai-action="wipe" data-ai-risk="high">x</button>',
      () => $('a').addEventListener('click', () => $('button').click()),
    ],
  ])('%s', async ([, html, wire]) => {
    const runtime = mount(html);
    const clicks = onClick('[data-ai-action=wipe]');
    wire();
    expect((await runtime.trigger('go')).status).not.toBe('success');
    expect(clicks).toEqual([]);
  });

  test('a field that submits its guarded form as it changes', async () => {
    const runtime = mount(refund('', 'data-ai-risk="high"'));
    const sent = onSubmit();
    $('input').addEventListener('change', () => $('form').requestSubmit());
    expect(await runtime.fill('f', { amount: 5 })).toMatchObject({
      status: 'triggered',
      message: expect.stringContaining('stopped'),
    });
    expect(sent).toEqual([]);
  });

  test.for([
    '<button hidden data-ai-action="pay" data-ai-risk="high">x</button>',
    '<button data-ai-hidden="true" data-ai-action="pay">x</button>',
    '<button type="button" data-ai-action="pay" data-ai-risk="high">x</button>',
  ])('submitting a form past %s', async (html) => {
    const runtime = mount(`<form data-ai-id="f"><input name="a">${html}</form>`);
    const sent = onSubmit();
    expect((await runtime.submit('f')).status).toBe('refused');
    expect(sent).toEqual([]);
  });

  test('no argument confirms, and only true is a yes', async () => {
    const runtime = mount(button('data-ai-risk="high"'), { confirm: () => 'yes' });
    const clicks = onClick('button');
    expect((await runtime.trigger('go', { confirm: () => true, confirmed: true })).code).toBe('declined');
    expect(clicks).toEqual([]);
  });
});

describe('asking', () => {
  test('the person sees the action, the record, the side effects and the values, and one yes runs it once', async () => {
    const confirm = vi.fn().mockResolvedValueOnce(true).mockResolvedValue(false);
    const runtime = mount(
      refund(
        'data-ai-entity="order" data-ai-entity-id="9"',
        `data-ai-risk="high" data-ai-side-effects='["Pays out"]'`,
      ),
      { confirm },
    );
    const sent = onSubmit();
    const [first, second] = await Promise.all([
      runtime.submit('f', { amount: '5', pin: 'zq81' }),
      runtime.trigger('refund'),
    ]);
    expect([first.status, second.code, sent.length]).toEqual(['success', 'declined', 1]);
    expect(confirm.mock.calls[0][0]).toEqual({
      type: 'submit',
      id: 'f',
      formId: 'f',
      action: 'refund',
      label: 'Refund',
      section: null,
      entity: 'order',
      entityId: '9',
      risk: 'high',
      confirmationRequired: true,
      sideEffects: ['Pays out'],
      values: { amount: 5, pin: '[redacted]' },
      labels: { amount: 'Amount', pin: 'PIN' },
    });
  });

  test.for([
    ['a value', () => ($('[name=amount]').value = '500')],
    ['a sensitive value', () => ($('[name=pin]').value = 'other')],
    ['a hidden input', () => ($('[name=order]').value = '2')],
    ['the record', () => ($('form').dataset.aiEntityId = '10')],
    ['the availability', () => ($('button').disabled = true)],
    ['the risk', () => ($('button').dataset.aiRisk = 'critical')],
  ])('it is stale if %s changes meanwhile', async ([, change]) => {
    const runtime = mount(refund('data-ai-entity="order" data-ai-entity-id="9"', 'data-ai-risk="high"'), {
      confirm: async () => [change()].length > 0,
    });
    const sent = onSubmit();
    expect(await runtime.submit('f', { amount: 5 })).toMatchObject({ status: 'refused', code: 'stale' });
    expect(sent).toEqual([]);
  });

  test('a table that is reordered meanwhile still acts on the record that was named', async () => {
    const swap = () =>
      document
        .querySelectorAll('tbody tr')
        .forEach((row, index) => (row.dataset.aiEntityId = String(1 - index)));
    const runtime = mount(userRows(2), { confirm: () => [swap()].length > 0 });
    const clicks = onClick('button');
    await runtime.trigger({ action: 'delete-user', entityId: 0 });
    expect(clicks).toEqual(['0']);
  });

  test('the person’s time is not the timeout, and an abort withdraws the question', async () => {
    const answer = deferred();
    const confirm = vi.fn(() => answer.promise);
    const runtime = mount(button('data-ai-risk="high"'), { confirm });
    const clicks = onClick('button', 'success');
    const controller = new AbortController();
    const call = runtime.trigger('go', { timeout: 1, signal: controller.signal });
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(confirm.mock.calls[0][1].signal.aborted).toBe(false);
    controller.abort();
    expect((await call).code).toBe('aborted');
    expect(confirm.mock.calls[0][1].signal.aborted).toBe(true);
    answer.resolve(true);
    await runtime.trigger('nothing');
    expect(clicks).toEqual([]);
  });

  test.for([
    ['confirm', 'confirmation-required'],
    ['allow', 'not-allowed'],
  ])('when %s throws, the call is refused', async ([hook, code]) => {
    vi.mocked(console.error).mockImplementationOnce(() => {});
    const runtime = mount(button('data-ai-risk="high"'), {
      confirm: () => true,
      [hook]: () => Promise.reject(new Error('down')),
    });
    expect(await runtime.trigger('go')).toMatchObject({ status: 'refused', code });
  });
});

describe('allow', () => {
  test('it hears every step with its roles, before any person is asked or any value is written', async () => {
    const [allow, confirm] = [vi.fn(() => false), vi.fn()];
    const runtime = mount(
      `<div data-ai-required-roles='["finance"]'>${refund('', 'data-ai-risk="high"')}</div>`,
      { allow, confirm },
    );
    expect((await runtime.submit('f', { 'f-amount': '5', pin: 'zq81' })).code).toBe('not-allowed');
    expect((await runtime.trigger('refund')).code).toBe('not-allowed');
    expect(allow.mock.calls.map(([request]) => request)).toMatchObject([
      {
        type: 'fill',
        action: 'refund',
        requiredRoles: ['finance'],
        values: { amount: 5, pin: '[redacted]' },
      },
      { type: 'submit', action: 'refund', requiredRoles: ['finance'] },
    ]);
    expect([$('input').value, confirm.mock.calls]).toEqual(['', []]);
  });

  test('it hears of a field that only appears during the fill', async () => {
    const runtime = mount('<input name="a"><input name="b" hidden>', {
      allow: ({ values }) => !('b' in values),
    });
    $('input').addEventListener('change', () => ($('[name=b]').hidden = false));
    expect((await runtime.fill(null, { a: 'x', b: 'y' })).code).toBe('not-allowed');
    expect($('[name=b]').value).toBe('');
  });

  test('approval needs an allow that says yes: a person’s yes is not enough', async () => {
    const runtime = mount(button('data-ai-approval-required="true"'), { confirm: () => true });
    expect((await runtime.trigger('go')).code).toBe('not-allowed');
    expect(
      (await mount(button('data-ai-approval-required="true"'), { allow: () => true }).trigger('go')).status,
    ).toBe('triggered');
  });
});

test('a rate limit counts runs by action name, across records, and frees up with time', async () => {
  const row = (id) =>
    `<button data-ai-action="ping-${id}" data-ai-entity="host" data-ai-entity-id="${id}" data-ai-rate-limit="2/minute">x</button>`;
  const runtime = mount(row(1) + row(2));
  vi.useFakeTimers({ toFake: ['Date'] });
  const outcomes = await runtime.run([{ trigger: 'ping-1' }, { trigger: 'ping-2' }, { trigger: 'ping-1' }]);
  expect(outcomes[2]).toEqual({
    status: 'refused',
    code: 'rate-limited',
    message: '"ping" is limited to 2/minute. Try again in 60 s.',
  });
  vi.advanceTimersByTime(60_000);
  expect((await runtime.trigger('ping-1')).status).toBe('triggered');
});

test.for([
  '<div data-ai-action="pay" data-ai-approval-required="true"><button data-ai-action="go">x</button></div>',
  '<a data-ai-role="nav-item" data-ai-id="out" data-ai-risk="high"><button data-ai-action="go">x</button></a>',
  '<div data-ai-role="form" data-ai-id="f" data-ai-risk="high"><form onsubmit="return false"><button data-ai-action="go">x</button></form></div>',
])('the guard around the button in %s holds', async (html) => {
  expect((await mount(html).trigger('go')).status).toBe('refused');
});

test('a form with no submit button needs the approval that the action in it needs', async () => {
  const runtime = mount(
    '<form data-ai-id="f"><button type="button" data-ai-action="pay" data-ai-approval-required="true">x</button></form>',
  );
  const sent = onSubmit();
  expect([(await runtime.submit('f')).code, sent]).toEqual(['not-allowed', []]);
});

test.for([
  ['<input value="5">', () => ($('input').value = '500')],
  ['<input type="checkbox">', () => ($('input').checked = true)],
])('an action with no form is stale if %s changes while the person decides', async ([html, change]) => {
  const runtime = mount(html + button('data-ai-risk="high"'), { confirm: () => [change()].length > 0 });
  expect((await runtime.trigger('go')).code).toBe('stale');
});

test('the person sees every value, even where rows share a field’s name', async () => {
  const confirm = vi.fn();
  const row = (id) => `<p data-ai-entity-id="${id}"><input name="amount" value="${id}00"></p>`;
  const runtime = mount(`<form data-ai-id="f">${row(1)}${row(2)}${button('data-ai-risk="high"')}</form>`, {
    confirm,
  });
  await runtime.submit('f');
  expect(confirm.mock.calls[0][0].values).toEqual({ 'f-amount-1': '100', 'f-amount-2': '200' });
});
