import { expect } from 'vitest';

const ACTION_KEYS =
  'intent entity action_type operation_id description required_parameters optional_parameters risk_level confirmation_required approval_required approval_roles idempotent scope side_effects preconditions postconditions';
const PARAMETER_KEYS = 'name type description enum min max maxLength format default';

const expectOnly = (object, keys) =>
  expect(keys.split(' ')).toEqual(expect.arrayContaining(Object.keys(object)));

/** What AXAG demands of a manifest. */
export function expectAxagManifest({ version, generated_at: time, source, conformance, actions, ...rest }) {
  expect(rest).toEqual({});
  expect(version).toMatch(/^\d+\.\d+\.\d+$/);
  expect(new Date(time).toISOString()).toBe(time);
  expectOnly(source, 'tool tool_version');
  expect(conformance).toMatch(/^(basic|intermediate|full)$/);
  expect(actions.length).toBeGreaterThan(0);
  expect(new Set(actions.map(({ intent }) => intent)).size).toBe(actions.length);
  for (const action of actions) {
    expectOnly(action, ACTION_KEYS);
    expect(action.intent).toMatch(/^[a-z_]+\.[a-z_]+$/);
    expect(action.entity).toMatch(/^[a-z_]+$/);
    expect(action.action_type).toMatch(/^(read|write|delete|navigate)$/);
    expect(action.description).toMatch(/./);
    expect(action.scope ?? 'user').toMatch(/^(user|tenant|global)$/);
    for (const parameter of [...action.required_parameters, ...action.optional_parameters]) {
      expectOnly(parameter, PARAMETER_KEYS);
      expect(parameter.type).toMatch(/^(string|number|boolean|array)$/);
      expect(parameter.format ?? 'url').toMatch(/^(email|url|date|datetime|uuid)$/);
    }
  }
}
