import { Ajv } from 'ajv';
import { JSDOM } from 'jsdom';
import { marked } from 'marked';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectAxagManifest } from '../../../../test/cli/expectAxagManifest.js';
import { cortexui, fixture, jsonFile, outputOf } from '../../../../test/cli/runCli.js';

const frozen = fixture('version-1.json');
const to = (format, path = frozen, ...args) => outputOf('export', path, '--to', format, ...args);
const toJson = async (...args) => JSON.parse(await to(...args));

test('axag: a manifest with each operation, its parameters and its guard', async () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400');
  onTestFinished(() => vi.unstubAllEnvs());
  const manifest = await toJson('axag');
  expectAxagManifest(manifest);
  expect(manifest).toMatchObject({ generated_at: '1970-01-02T00:00:00.000Z', conformance: 'basic' });
  expect(manifest.actions.find(({ intent }) => intent === 'order.refund')).toEqual({
    intent: 'order.refund',
    entity: 'order',
    action_type: 'write',
    operation_id: 'order_refund',
    description: 'Refund order',
    required_parameters: [{ name: 'entityId', type: 'string', description: 'The id of the order' }],
    optional_parameters: [],
    risk_level: 'critical',
    confirmation_required: true,
    approval_required: true,
    approval_roles: ['manager'],
    idempotent: false,
    scope: 'tenant',
    side_effects: ['Moves money'],
    preconditions: ['The order is paid'],
    postconditions: ['The order is refunded'],
  });
});

test('axag and tools: names that AXAG cannot spell stay valid and distinct, and the strictest guard holds', async () => {
  const names = ['a-b', 'a_b', 'A b', 'a-b-2', '2fa', '削除', '!!', '??', 'x.y_z', 'x_y.z'];
  const actions = names.map((name) => ({ name, safety: { scope: 'team' } }));
  const path = jsonFile({
    formatVersion: 1,
    screens: [
      { name: 'a', actions },
      { name: 'b', actions: [{ name: '2fa', safety: { confirmationRequired: true } }] },
    ],
  });
  expectAxagManifest(await toJson('axag', path));
  const { tools } = await toJson('tools', path);
  expect(new Set(tools.map((tool) => tool.tool_name)).size).toBe(names.length);
  expect(tools.filter(({ safety }) => safety.confirmation_required)).toMatchObject([{ description: '2fa' }]);
});

test('tools: each input schema takes what its form takes', async () => {
  const { tools } = await toJson('tools');
  for (const name of ['page_create_order', 'page_save_draft']) {
    const takes = new Ajv({ validateFormats: false }).compile(
      tools.find((tool) => tool.tool_name === name).input_schema,
    );
    expect(takes({ email: 'a@example.com', quantity: 9, size: 'small', gift: true })).toBe(true);
    for (const wrong of [{ email: undefined }, { quantity: 10 }, { size: 'huge' }, { gift: 'yes' }]) {
      expect(takes({ email: 'a@example.com', ...wrong })).toBe(false);
    }
  }
  expect(tools.find((tool) => tool.tool_name === 'order_delete').safety).toMatchObject({
    execution_type: 'delete',
    confirmation_required: true,
  });
});

test('llms: a title, a summary, and then only links that can be followed', async () => {
  const text = await to('llms', frozen, '--title', 'Café');
  expect(text).toMatch(/^# Café\n\n> A web app with 2 screens and 5 named actions\./);
  const [prose, links] = text.split('## Screens\n\n');
  expect(prose).toContain('- `order` at `/orders/{id}.html`: Actions: `delete-order`.');
  expect(links).toMatch(/^- \[orders\]\(\/orders\/\): Orders of the café\. .*`refund-order`.*\n$/);
});

test('agents-json: only forms with a real endpoint', async () => {
  const { actions } = await toJson('agents-json');
  expect(actions).toMatchObject([
    { id: 'create-order', name: 'Create order', method: 'POST', endpoint: '/orders' },
  ]);
  expect(actions[0].parameters).toContainEqual({
    name: 'email',
    type: 'string',
    required: true,
    description: 'E-mail',
  });

  const none = await cortexui('export', jsonFile({ formatVersion: 1, screens: [] }), '--to', 'agents-json');
  expect(JSON.parse(none.stdout).actions).toEqual([]);
  expect(none.stderr).toContain('No form has an HTTP action');
});

test('instructions: what needs a person, what is limited and what is safe to retry', async () => {
  const topics = (await to('instructions')).split('\n## ').slice(1);
  expect(Object.fromEntries(topics.map((text) => [text.split('\n')[0], text.match(/(?<=^- ).*/gm)]))).toEqual(
    {
      'Ask a person first': ['`delete-order`', '`refund-order` (critical risk; side effects: Moves money)'],
      'Get approval': ['`refund-order` (from manager)'],
      'Hold a role': ['`refund-order` (for support)'],
      'Check first': ['`refund-order` (when: The order is paid)'],
      'Keep to the limits': ['`export-orders` (at most 5/minute)'],
      'Safe to retry': ['`export-orders`'],
      'Sensitive fields': ['`card`'],
    },
  );
});

test('markdown and html: coverage and risk come first, and every part is there', async () => {
  const markdown = await to('markdown');
  expect(markdown).toContain(
    '- Coverage: 92% (12 of 13 controls with a contract)\n- Risk: 1 critical, 1 low, 1 none, 2 not stated',
  );
  const { document } = new JSDOM(await to('html')).window;
  expect([...document.querySelectorAll('.glance strong')].map((each) => each.textContent)).toEqual([
    '92%',
    '5',
    '1',
  ]);
  for (const text of [
    'refund-order',
    'new-order',
    'quantity',
    'small',
    'Größe',
    'data-ai-cost',
    'Moves money',
  ]) {
    expect(markdown).toContain(text);
    expect(document.body.textContent).toContain(text);
  }
  expect(document.querySelector('script,link,[src]')).toBeNull();
  for (const { hash } of document.querySelectorAll('a'))
    expect(document.getElementById(hash.slice(1))).not.toBeNull();
});

test.for(['llms', 'instructions', 'markdown', 'html'])('%s: any text stays text', async (format) => {
  const contractOf = (text) => {
    const safety = { confirmationRequired: true, sideEffects: [text], requiredRoles: [text], scope: text };
    const part = { name: text, description: text, entity: text, section: text, safety };
    const field = { ...part, type: 'select', label: text, options: [text], sensitive: true };
    const screen = {
      ...part,
      path: `//${text}`,
      actions: [part],
      forms: [{ id: `${text}2`, fields: [field] }],
      tables: [{ id: text, columns: [text], rowActions: [text] }],
    };
    return jsonFile({ formatVersion: 1, customAttributes: [{ ...part, values: [text] }], screens: [screen] });
  };
  async function render(text) {
    const output = await to(format, contractOf(text), `--title=${text}`);
    const { document } = new JSDOM(format === 'html' ? output : marked.parse(output), {
      url: 'http://app.test/',
    }).window;
    const tags = [...document.querySelectorAll(':not(code)')].map(
      (each) => `${each.localName} ${each.getAttributeNames().join()}`,
    );
    return { tags, text: document.body.textContent, hosts: [...document.links].map(({ host }) => host) };
  }
  const plain = await render('plain');
  for (const text of [
    '</title></code><img src=x onerror="alert(1)">&amp;',
    '[a](https://example.com) ![b](c) www.example.com a@example.com',
    '`a` | *b* _c_ ~~d~~ \\|',
    '- a',
    '1. a\n\n# b',
    '<b>*a*</b>',
  ]) {
    const shown = await render(text);
    expect(shown.tags).toEqual(plain.tags);
    expect(shown.hosts).toEqual(plain.hosts);
    expect(shown.text.replace(/\s+/g, ' ')).toContain(text.replace(/\s+/g, ' '));
  }
});
