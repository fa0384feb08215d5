import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { describe, expect, test, vi } from 'vitest';
import { mount, profile, rows } from '../../../../test/agents/mountTools.js';
import { getTools } from '../index.js';

describe('a form', () => {
  test('is one tool, with its writable fields as JSON Schema', () => {
    const { tool, operations } = mount(profile);
    expect(operations()).toEqual(['save_profile']);
    const { inputSchema } = tool('save_profile');
    expect(inputSchema).toEqual({
      type: 'object',
      properties: {
        name: { type: ['string', 'null'], minLength: 2, maxLength: 40, description: 'Full name' },
        email: { type: 'string', format: 'email' },
        age: { type: ['number', 'null'], minimum: 18, maximum: 120 },
        plan: { anyOf: [{ type: 'string', enum: ['f', 'p'] }, { type: 'null' }] },
        tags: { anyOf: [{ type: 'array', items: { type: 'string', enum: ['a', 'b'] } }, { type: 'null' }] },
        news: { type: ['boolean', 'null'] },
        start: { type: ['string', 'null'], format: 'date' },
        at: { type: ['string', 'null'], description: 'HH:MM' },
        code: { type: ['string', 'null'], pattern: '^(?:A|B)$' },
        password: { type: ['string', 'null'] },
      },
      // The name is required too, but holds a value.
      required: ['email'],
    });
    const fits = addFormats(new Ajv({ strict: true })).compile(inputSchema);
    expect([
      fits({ name: 'Bo', email: 'b@example.com', code: 'A' }),
      fits({ name: 'Bo', email: 'b@example.com', code: 'AB' }),
    ]).toEqual([true, false]);
  });

  test('takes labels for options, and keeps what a required field already holds', async () => {
    const { tool, ran } = mount(profile);
    expect(await tool('save_profile').execute({ email: 'a@example.com', plan: 'pro' })).toMatchObject({
      status: 'success',
    });
    expect(ran).toMatchObject([{ name: 'Ada', email: 'a@example.com', plan: 'p' }]);
  });

  test('leaves a field that is null as it is, where act empties it', async () => {
    const { tool, ran } = mount(profile);
    await tool('save_profile').execute({ email: 'a@example.com', name: null, password: null, plan: null });
    await tool('act').execute({ steps: [{ submit: 'profile', values: { password: null } }] });
    expect(ran).toMatchObject([{ name: 'Ada', password: 'hunter22', plan: 'f' }, { password: '' }]);
  });

  test("has keys that a model's API accepts, and takes the fields' names too", async () => {
    const names = ['user[email]', 'user_email', '名前', '住所', 'a.b-C'];
    const { tool, ran } = mount(
      `<form data-ai-role="form" data-ai-id="join">${names.map((name) => `<input name="${name}" required>`).join('')}</form>`,
    );
    const { inputSchema, execute } = tool('join');
    const keys = ['user_email_2', 'user_email', 'field', 'field_2', 'a.b-C'];
    expect([Object.keys(inputSchema.properties), inputSchema.required]).toEqual([keys, keys]);
    expect(inputSchema.properties.field_2.description).toBe('住所');
    const valuesFor = (list, mark) => Object.fromEntries(list.map((key, index) => [key, mark + index]));
    await execute(valuesFor(keys, 'a'));
    await execute(valuesFor(names, 'b'));
    expect(ran).toEqual([valuesFor(names, 'a'), valuesFor(names, 'b')]);
  });

  test.for([
    [{}, 'email'],
    [{ email: 'a@example.com', age: 'old' }, 'age'],
    [{ email: 'a@example.com', plan: 'Old' }, 'plan'],
    [{ email: 'a@example.com', admin: true }, 'admin'],
  ])('refuses %j, and names the field', async ([input, field]) => {
    const { tool, ran } = mount(profile);
    const outcome = await tool('save_profile').execute(input);
    expect(outcome).toMatchObject({ status: 'refused', code: 'invalid-input' });
    expect(Object.keys(outcome.fields)).toEqual([field]);
    expect(ran).toEqual([]);
  });

  test('on each row is one tool, which submits the row that was named', async () => {
    const form = (id) =>
      `<form data-ai-id="quota-${id}"><input name="quota" aria-label="Quota of Person ${id}"><button data-ai-action="set-quota">Set</button><input type="hidden" name="row" value="${id}"></form>`;
    const { tool, ran, operations } = mount(rows(3, form));
    expect(operations()).toEqual(['set_quota']);
    expect(JSON.stringify(tool('set_quota'))).not.toContain('Person');
    expect(await tool('set_quota').execute({ quota: 5 })).toMatchObject({ code: 'invalid-input' });
    expect(await tool('set_quota').execute({ entityId: 9, quota: 5 })).toMatchObject({ code: 'not-found' });
    expect(await tool('set_quota').execute({ entityId: 0, quota: 5 })).toMatchObject({ status: 'success' });
    expect(ran).toEqual([{ quota: '5', row: '0' }]);
  });

  test('on each row costs no more reads of the page than one does', () => {
    const form = (id) =>
      `<form data-ai-id="quota-${id}"><input name="quota"><button data-ai-action="set-quota">Set</button></form>`;
    const countReads = (count) => {
      const { root, runtime } = mount(rows(count, form));
      const getFormSchema = vi.fn((id) => runtime.getFormSchema(id));
      expect(getTools({ ...runtime, getFormSchema })).toHaveLength(3);
      root.remove();
      return getFormSchema.mock.calls.length;
    };
    expect(countReads(30)).toBe(countReads(1));
  });

  test("on the screen's own record needs no entityId, and refuses another's", async () => {
    const { tool, operations } = mount(
      `<main data-ai-role="screen" data-ai-id="user" data-ai-entity="user" data-ai-entity-id="7">${profile}</main>`,
    );
    expect(operations()).toEqual(['save_profile']);
    const save = (more) => tool('save_profile').execute({ email: 'a@example.com', ...more });
    expect(await save({ entityId: 8 })).toMatchObject({ code: 'not-found' });
    expect([await save({ entityId: 7 }), await save()]).toMatchObject([
      { status: 'success' },
      { status: 'success' },
    ]);
  });

  test("joins a field's notes as sentences", () => {
    const { tool } = mount(
      '<form data-ai-role="form" data-ai-id="book"><input name="at" type="time" data-ai-description="Local time."></form>',
    );
    expect(tool('book').inputSchema.properties.at.description).toBe('Local time. HH:MM');
  });
});
