// @vitest-environment jsdom
import { transformJSONSchema } from '@anthropic-ai/sdk/lib/transform-json-schema';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { toStrictJsonSchema } from 'openai/lib/transform';
import { afterEach, describe, expect, test } from 'vitest';
import { button, mount, profile, rows } from '../../../../test/agents/mountTools.js';
import { getTools } from '../index.js';

afterEach(() => {
  window.__CORTEX_UI__?.uninstall();
  document.body.replaceChildren();
});

const compile = (schema) => addFormats(new Ajv({ strict: true })).compile(schema);
const page = profile + rows(2, () => button('edit-user'));

const awkward = String.raw`<form data-ai-role="form" data-ai-id="awkward">
  <input name="a" pattern="[\p{L}--[a-z]]+"><input name="b" pattern="[[a-z]&&[^aeiou]]"><input name="c" pattern="("><input name="d" pattern="[a&&b]">
  <select name="e"><option value="x">One</option><option value="x">Two</option></select><input name="user[email]" required>
</form>`;

test('a pattern that JSON Schema would read in another way is only described', () => {
  const { properties } = mount(awkward).tool('awkward').inputSchema;
  expect(Object.values(properties).filter(({ pattern }) => pattern)).toEqual([]);
  expect(properties.d.description).toBe('It must match [a&&b]');
});

test('the released steps fit the schema of act', () => {
  const fits = compile(mount('').tool('act').inputSchema);
  const steps = [
    { trigger: 'save' },
    { trigger: { action: 'edit-user', entityId: 1, section: 'users' } },
    { fill: null, values: { name: null, tags: ['a'] } },
    { submit: 'profile' },
    { submit: 'profile', values: { age: 30 } },
  ];
  expect([fits({ steps }), fits({ steps: [{ click: 'save' }] })]).toEqual([true, false]);
});

describe.for([
  ['no', (schema) => schema],
  ["OpenAI's", toStrictJsonSchema],
  ["Anthropic's", transformJSONSchema],
])('after %s strict transform', ([, transform]) => {
  test('every schema compiles', () => {
    const tools = getTools(mount(page + awkward).runtime);
    expect(tools.map(({ inputSchema }) => typeof compile(transform(inputSchema)))).toEqual(
      Array(5).fill('function'),
    );
  });

  test('a model can still write every kind of step, and they run', async () => {
    const { tool, ran } = mount(page);
    const pairs = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
    const steps = [
      { trigger: { action: 'edit-user', label: null, entityId: '1', section: null } },
      { fill: 'profile', values: pairs({ age: 30, news: true, tags: ['b'], password: null }) },
      { submit: 'profile', values: pairs({ email: 'a@example.com' }) },
      { submit: 'profile', values: null },
    ];
    const fits = compile(transform(tool('act').inputSchema));
    expect(fits({ query: null, steps: [...steps, { trigger: 'save' }, { scroll: null }] })).toBe(true);
    await tool('act').execute({ steps });
    const sent = { email: 'a@example.com', age: '30', news: 'on', tags: 'b', password: '' };
    expect(ran).toMatchObject(['1', sent, sent]);
  });
});

test('a list of values that names a field twice is refused', async () => {
  const values = ['Bo', 'Cy'].map((value) => ({ name: 'name', value }));
  const outcomes = await mount(page)
    .tool('act')
    .execute({ steps: [{ fill: 'profile', values }] });
  expect(outcomes).toMatchObject([{ code: 'invalid-input' }]);
});
