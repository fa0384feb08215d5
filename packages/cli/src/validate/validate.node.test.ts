import { readFileSync } from 'node:fs';
import { validateAIContract } from '@cortexui/contract';
import { toAxag } from '@cortexui/contract/internal';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { cortexui, file, fixture, jsonFile, outputOf, refusalOf, scan } from '../../../../test/cli/runCli.js';

async function report(html, ...args) {
  const { status, stdout } = await cortexui('validate', file(html), '--format', 'json', ...args);
  const result = JSON.parse(stdout);
  expect(status).toBe(result.valid ? 0 : 1);
  return result;
}
const codes = async (...args) => (await report(...args)).findings.map(({ code }) => code);

const faulty = `<button data-ai-role="action" data-ai-id="a" data-ai-action="a" data-ai-risk="hihg">Pay</button>
<button>Help</button>
<input data-ai-role="field" data-ai-id="a" name="q">`;

test('gives the page, the line, the element, the fix and the coverage', async () => {
  const page = file(faulty);
  const { status, stdout } = await cortexui('validate', page);
  expect(status).toBe(1);
  expect(stdout).toContain(`${page}:1  error  unknown-risk
  <button data-ai-id="a" data-ai-action="a">Pay
  data-ai-risk="hihg" is not a known value.
  Fix: Write "high".

${page}:2  warning  control-without-contract`);
  expect(stdout).toContain(
    '3 errors and 1 warning in 1 page.\nCoverage: 66% (2 of 3 controls with a contract).',
  );
});

test('finds what validateAIContract finds', async () => {
  const { errors, warnings } = validateAIContract(new JSDOM(faulty).window.document);
  expect(new Set(await codes(faulty))).toEqual(new Set([...errors, ...warnings].map(({ code }) => code)));
});

test('a warning fails only under --strict', async () => {
  const html = readFileSync(fixture('orders.html'));
  expect(await report(html)).toMatchObject({ valid: true, errors: 0, warnings: 1 });
  expect(await report(html, '--strict')).toMatchObject({ valid: false });
});

test.for(['', '<div id="root"></div>', '<button>Plain</button>'])(
  'fails with nothing to check in %j',
  async (html) => {
    expect(await report(html)).toMatchObject({
      valid: false,
      message: expect.stringContaining('Nothing to check'),
    });
  },
);

test('takes the app’s own roles and attributes', async () => {
  const html = '<div data-ai-role="chart" data-ai-stage="1"></div>';
  expect(await codes(html)).toEqual(['unknown-role', 'misspelled-attribute']);
  expect(await codes(html, '--custom-role', 'chart', '--custom-attribute', 'stage')).toEqual([]);
});

test.for(['\n', '\r\n', '\r'])(
  'gives the right line among text that looks like tags, with %j',
  async (end) => {
    const lines = [
      '<!-- <button>',
      '--><SCRIPT>"<button> <!--"</SCRIPT>İİİ',
      `<p title='a > <b>' data-ai-risk="<b>x`,
      '">1 < 2 <input/>',
      '<BUTTON',
      'type=button>Help</BUTTON>',
      '<x-card><template shadowrootmode=open><button></button></template></x-card>',
    ];
    const { findings } = await report(lines.join(end));
    expect(findings.map(({ line }) => line)).toEqual([3, 4, 5, 7]);
    expect(findings[0].message).toBe('data-ai-risk="<b>x\\n" is not a known value.');
  },
);

test('a page’s text cannot steer the terminal or forge a line', async () => {
  const text = '\x1b[2J\x9b\u202e\nforged';
  const { stdout } = await cortexui(
    'validate',
    file(`<button id="${text}" data-ai-risk="${text}">${text}</button>`),
  );
  expect(stdout).toContain('\\u001b[2J\\u009b\\u202e');
  expect(stdout).not.toMatch(/(?!\n)[\p{Cc}\u202e]|^forged/mu);
});

const basic = { intent: 'order.refund', entity: 'order', 'action-type': 'mutate', 'risk-level': 'low' };
const button = (changes) =>
  `<button ${Object.entries<string | null>({ ...basic, ...changes })
    .flatMap(([name, value]) => (value === null ? [] : `axag-${name}='${value}'`))
    .join(' ')}></button>`;

test.for([
  [{}, []],
  [{ 'action-type': 'Execute', 'required-params': '[{"name":"amount"}]' }, []],
  [{ intent: null }, ['control-without-contract', 'AXAG-001']],
  [{ intent: 'refundOrder' }, ['AXAG-001']],
  [{ entity: null }, ['AXAG-002']],
  [{ 'action-type': null }, ['AXAG-003']],
  [{ 'action-type': 'change' }, ['AXAG-004']],
  [{ 'risk-level': 'severe' }, ['AXAG-005']],
  [{ 'risk-level': null }, ['AXAG-006']],
  [{ 'risk-level': null, 'action-type': 'read' }, []],
  [{ 'risk-level': 'high' }, ['AXAG-007']],
  [{ 'required-parameters': '["amount","reason"]' }, ['AXAG-008']],
  [{ scope: 'global' }, ['AXAG-009']],
  [{ scope: 'user', 'required-roles': '["admin"]' }, []],
  [{ 'required-roles': '["guest"]' }, ['AXAG-009']],
  [
    { 'side-effects': '[emails]', 'optional-parameters': '{}' },
    ['axag-malformed-json', 'axag-malformed-json'],
  ],
  [{ scope: 'session' }, []],
  [{ scope: 'galaxy', 'tenant-boundary': 'loose' }, ['axag-unknown-scope', 'axag-unknown-scope']],
  ...[
    { 'action-type': 'read', 'risk-level': 'high', 'confirmation-required': true },
    { 'action-type': 'read', intent: 'order.delete' },
    { 'action-type': 'navigate', 'side-effects': '["Emails"]' },
    { 'action-type': 'delete', 'risk-level': 'none' },
    { 'action-type': 'delete', 'confirmation-required': false },
    { intent: 'order.create', preconditions: '["The order must exist"]' },
    { 'approval-required': false, 'approval-roles': '["manager"]' },
    { scope: 'public', 'tenant-boundary': 'strict' },
    { scope: 'public', 'approval-roles': '["tenant_admin"]' },
    { 'parameter-min': '10', 'parameter-max': '9' },
  ].map((changes) => [changes, ['axag-contradiction']]),
  [{ intent: 'order.create', preconditions: '["The customer must exist"]', 'parameter-min': '9' }, []],
  [{ idempotent: 'yes' }, ['axag-malformed-value']],
  [{ 'required-parameters': '["amount"]', 'optional-parameters': '["amount"]' }, ['axag-parameter-twice']],
  [{ 'approval-required': true }, ['axag-approval-without-roles']],
  [{ 'risk-level': 'critical', 'confirmation-required': true }, ['axag-critical-without-approval']],
])('AXAG %j gives %j', async ([changes, expected]) => {
  const html = `<div axag-scope="tenant" axag-required-roles='["admin","staff"]'><input axag-parameter="amount">${button(changes)}</div>`;
  expect(await codes(html)).toEqual(expected);
});

test('each level asks for more than the one before', async () => {
  const reached = async (changes) => {
    const levels = [];
    for (const level of ['basic', 'intermediate', 'full']) {
      if ((await report(button(changes), '--level', level)).valid) levels.push(level);
    }
    return levels.at(-1);
  };
  const intermediate = { description: 'Refunds', scope: 'user' };
  expect(await reached({})).toBe('basic');
  expect(await reached({ ...intermediate, 'risk-level': null })).toBe('basic');
  expect(await reached(intermediate)).toBe('intermediate');
  expect(await reached({ ...intermediate, idempotent: false })).toBe('full');
  expect(
    await codes(`<form><input name="a" required>${button(intermediate)}</form>`, '--level', 'intermediate'),
  ).toContain('axag-below-level');
});

test('takes A, AA and AAA for the three levels', async () => {
  const html = button({ description: 'Refunds' });
  const found = [];
  for (const level of ['A', 'aa', 'AAA']) found.push((await codes(html, '--level', level)).length);
  expect(found).toEqual([0, 1, 2]);
});

test('AXAG-010: a parameter has to keep its type', async () => {
  const page = (type) =>
    `<input axag-parameter="amount" axag-parameter-type="${type}">${button({ 'required-parameters': '["amount"]' })}`;
  const manifest = file(await outputOf('export', jsonFile(await scan(file(page('number')))), '--to', 'axag'));
  expect(await codes(page('number'), '--manifest', manifest)).toEqual([]);
  expect((await report(page('string'), '--manifest', manifest)).findings).toMatchObject([
    { message: 'The type of "amount" is "number" in the manifest, and "string" on the page.' },
  ]);
});

test('AXAG-010: a manifest has to match the pages', async () => {
  const manifest = file(
    await outputOf('export', jsonFile(await scan(file(button({})))), '--to', 'axag'),
    'axag.json',
  );
  expect(await codes(button({}), '--manifest', manifest)).toEqual([]);
  expect((await report(button({ 'risk-level': 'medium' }), '--manifest', manifest)).findings).toMatchObject([
    {
      page: manifest,
      code: 'AXAG-010',
      message: 'Its risk_level is "low" in the manifest, and "medium" on the page.',
    },
  ]);
  expect(await codes(button({ intent: 'order.void' }), '--manifest', manifest)).toEqual([
    'AXAG-010',
    'AXAG-010',
  ]);
  expect(await refusalOf('validate', file(''), '--manifest', jsonFile({}))).toContain(
    'is not an AXAG manifest',
  );
});

test('an action in our vocabulary, emitted as AXAG and read back, is valid and keeps its meaning', async () => {
  const safety = {
    actionType: 'delete',
    risk: 'critical',
    confirmationRequired: true,
    approvalRequired: true,
    approvalRoles: ['owner'],
    requiredRoles: ['admin'],
    scope: 'tenant',
    rateLimit: '1/hour',
    idempotent: false,
    sideEffects: ['Erases data'],
    preconditions: ['No open orders'],
    postconditions: ['It is gone'],
  };
  const about = { entity: 'account', description: 'Closes it' };
  const emitted = Object.entries(toAxag({ action: 'close-account', ...about, ...safety }));
  const html = `<button ${emitted.map(([name, value]) => `${name}='${String(value)}'`).join(' ')}></button>`;
  expect(await codes(html, '--level', 'full')).toEqual([]);
  expect((await scan(file(html))).screens[0].actions).toEqual([{ name: 'account.close', ...about, safety }]);
});
