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
        name: { type: 'string', minLength: 2, maxLength: 40, description: 'Full name' },
        email: { type: 'string', format: 'email' },
        age: { type: 'number', minimum: 18, maximum: 120 },
        plan: { type: 'string', enum: ['f', 'p'] },
        tags: { type: 'array', items: { type: 'string', enum: ['a', 'b'] } },
        news: { type: 'boolean' },
        start: { type: 'string', format: 'date' },
        at: { type: 'string', description: 'HH:MM' },
        code: { type: 'string', pattern: '^(?:A|B)$' },
        password: { type: 'string' },
      },
      required: ['name', 'email'],
    });
    const fits = addFormats(new Ajv({ strict: true })).compile(inputSchema);
    expect([
      fits({ name: 'Bo', email: 'b@example.com', code: 'A' }),
      fits({ name: 'Bo', email: 'b@example.com', code: 'AB' }),
    ]).toEqual([true, false]);
  });

  test('takes labels for options, and keeps what a required field already holds', async () => {
    const { tool, ran } = mount(profile);
    expect(await tool('save_profile').execute({ email: 'a@example.com', plan: 'pro' })).toEqual({
      status: 'success',
    });
    expect(ran).toMatchObject([{ name: 'Ada', email: 'a@example.com', plan: 'p' }]);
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
    expect(await tool('set_quota').execute({ entityId: 0, quota: 5 })).toEqual({ status: 'success' });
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
