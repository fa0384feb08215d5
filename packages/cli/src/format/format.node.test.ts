import { readFileSync } from 'node:fs';
import { attributes } from '@cortexui/contract';
import { Ajv } from 'ajv';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fixture, folder, jsonFile, outputOf, scan } from '../../../../test/cli/runCli.js';
import schema from '../../ui-contract.schema.json' with { type: 'json' };
import { maskIds, maskRoute } from './mask.js';
import { sorted } from './order.js';
import { readContractFile } from './readContractFile.js';

// version-1.json is what the first release wrote. Never change it: every release has to open it.
const frozen = fixture('version-1.json');
const site = () =>
  folder({
    'orders/index.html': readFileSync(fixture('orders.html')),
    'orders/1001.html': readFileSync(fixture('order.html')),
  });

test('a version 1 file opens, and means what a scan of its pages means today', async () => {
  expect(readContractFile(frozen).screens.map(({ name }) => name)).toEqual(['order', 'orders']);
  expect(await outputOf('diff', frozen, jsonFile(await scan(site())))).toBe('No changes.\n');
});

test('keys that a later release adds are ignored', async () => {
  const later = JSON.parse(readFileSync(frozen, 'utf8'), (_, value) =>
    value?.constructor === Object ? { ...value, later: 1 } : value,
  );
  expect(await outputOf('diff', frozen, jsonFile(later))).toBe('No changes.\n');
});

test('a later key is ignored even where another kind of part has one of that name today', async () => {
  const { $defs } = schema;
  const keysOf = (kind) => Object.keys({ ...(kind.allOf && $defs.part.properties), ...kind.properties });
  const addKeys = (kind, parts = []) => {
    const foreign = Object.values($defs)
      .flatMap(keysOf)
      .filter((key) => !keysOf(kind).includes(key));
    for (const part of parts) for (const key of foreign) part[key] = 7;
  };
  const later = JSON.parse(readFileSync(frozen, 'utf8'));
  for (const { actions, forms = [], fields = [], tables } of later.screens) {
    addKeys($defs.field, [...fields, ...forms.flatMap((form) => form.fields)]);
    addKeys($defs.action, actions);
    addKeys($defs.form, forms);
    addKeys($defs.table, tables);
  }
  addKeys($defs.screen, later.screens);

  vi.stubEnv('SOURCE_DATE_EPOCH', '0');
  onTestFinished(() => vi.unstubAllEnvs());
  const path = jsonFile(later);
  expect(await outputOf('diff', frozen, path)).toBe('No changes.\n');
  for (const format of ['tools', 'llms', 'agents-json', 'instructions', 'markdown', 'html']) {
    expect(await outputOf('export', path, '--to', format)).toBe(
      await outputOf('export', frozen, '--to', format),
    );
  }
});

test('the schema describes every key that a scan writes, and has the vocabulary’s words', async () => {
  const keysIn = (value) =>
    typeof value === 'object' ? Object.entries(value).flatMap(([key, inner]) => [key, ...keysIn(inner)]) : [];
  const contract = await scan(site());
  expect(new Ajv({ strict: true }).validate(schema, contract)).toBe(true);
  const described = new Set(
    [schema, ...Object.values(schema.$defs)].flatMap(({ properties }) => keysIn(properties ?? {})),
  );
  expect(keysIn(contract).filter((key) => !/^\d+$/.test(key) && !described.has(key))).toEqual([]);

  const { field, safety } = schema.$defs;
  expect(field.properties.type.enum).toEqual(attributes.fieldType);
  expect(safety.properties.risk.enum).toEqual(attributes.risk);
  expect(safety.properties.actionType.enum).toEqual(attributes.actionType);
});

test('sorts by code point', () => {
  expect(sorted(['😀', 'b', '\uff5e', 'é', 'B', 'ab', 'a', 'b', '😁'])).toEqual([
    'B',
    'a',
    'ab',
    'b',
    'é',
    '\uff5e',
    '😀',
    '😁',
  ]);
});

test.for([
  ['edit-4', ['4'], 'edit-{id}'],
  ['edit-42', ['4'], 'edit-42'],
  ['line-0-of-ORD-7', ['0', 'ord-7', '7'], 'line-{id}-of-{id}'],
  ['x-a"b]\\ c/é😀', ['a"b]\\ c/é😀'], 'x-{id}'],
  ['a-7-id', ['id', '7', ''], 'a-{id}-{id}'],
])('masks %s', ([name, ids, masked]) => {
  expect(maskIds(name, ids)).toBe(masked);
});

test.for([
  ['/v2/orders/17.html', [], '/v2/orders/{id}.html'],
  ['/#/users/a%20b', ['a b'], '/#/users/{id}'],
  ['/files/a%2Fb/raw', ['a/b'], '/files/{id}/raw'],
  ['/posts/7-hello', ['7'], '/posts/{id}'],
  ['/t/3f2b8c1e-9a4d-4c6b-8e2f-1a2b3c4d5e6f/100%', [], '/t/{id}/100%'],
])('masks the route %s', ([route, ids, masked]) => {
  expect(maskRoute(route, ids)).toBe(masked);
});
