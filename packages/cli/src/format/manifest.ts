import type { Contract } from '@cortexui/contract';
import { axagNames, layoutOf, needsPerson, readAttributes } from '@cortexui/contract/internal';
import { CliError } from '../cli/CliError.js';
import { namesOf } from '../cli/terminal.js';
import { compact } from './compact.js';
import { declaredType, PARAMETER_KEYS, toField } from './declared.js';
import { groupBy } from './order.js';
import { FORMAT_VERSION, REVISION, type Action, type UiContract } from './types.js';

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function isManifest(data: unknown): data is Json {
  if (!isObject(data) || 'formatVersion' in data) return false;
  const { actions } = data;
  return (
    'conformance' in data ||
    (Array.isArray(actions) && actions.some((action) => isObject(action) && 'intent' in action))
  );
}

/** An action's keys are its attributes by other names: `risk_level` is `axag-risk-level`. */
const attributeOf = (key: string) => `axag-${key.replaceAll('_', '-')}`;
const KNOWN = new Set<string>(Object.values(axagNames).filter((name) => !name.startsWith('axag-parameter')));
const PARAMETER_LIST = /^(required|optional)_param(eter)?s$/;

function readAsAttributes(action: Json): Contract {
  const attributes = new Map(
    Object.entries(action)
      .filter(([key, value]) => KNOWN.has(attributeOf(key)) && value !== null)
      .map(([key, value]) => [attributeOf(key), typeof value === 'string' ? value : JSON.stringify(value)]),
  );
  return readAttributes(
    { getAttribute: (name) => attributes.get(name) ?? null },
    layoutOf([...attributes.keys()]),
  );
}

/** Reads an AXAG manifest as the contract of one screen. `notes` name what a contract has no place for. */
export function fromManifest(
  { actions: given }: Json,
  path: string,
): { contract: UiContract; notes: string[] } {
  const refuse = (cause: string) =>
    new CliError(`${path} is not a valid AXAG manifest: ${cause}. Correct it, or write it again.`);
  if (!Array.isArray(given)) throw refuse('it has no list of actions');
  const dropped: { key: string; intent: string }[] = [];

  const actions = given.map((action: unknown, index): Action => {
    const read = isObject(action) && typeof action.intent === 'string' ? readAsAttributes(action) : {};
    const { action: intent, entity, description, malformed: [bad] = [], ...safety } = read;
    if (!intent || !isObject(action)) throw refuse(`actions[${index}] has no intent`);
    if (bad) {
      const key = axagNames[bad as keyof typeof axagNames].slice('axag-'.length).replaceAll('-', '_');
      throw refuse(`the ${key} of ${JSON.stringify(intent)} cannot be ${JSON.stringify(action[key])}`);
    }

    const parameters = Object.entries(action).flatMap(([key, list]) => {
      const isSaid =
        KNOWN.has(attributeOf(key)) || (key === 'operation_id' && list === intent.replace('.', '_'));
      if (isSaid || list === null) return [];
      if (!PARAMETER_LIST.test(key)) {
        dropped.push({ key, intent });
        return [];
      }
      if (!Array.isArray(list)) throw refuse(`the ${key} of ${JSON.stringify(intent)} is not a list`);
      return list.map((item: unknown) => {
        const parameter = isObject(item) ? item : { name: item };
        if (typeof parameter.name !== 'string')
          throw refuse(`a parameter of ${JSON.stringify(intent)} has no name`);
        const unknown = Object.keys(parameter).filter((each) => !PARAMETER_KEYS.test(each));
        if (parameter.type && parameter.type !== 'enum' && !declaredType(parameter)) unknown.push('type');
        for (const each of unknown) dropped.push({ key: `${each} of a parameter`, intent });
        return toField(parameter.name.trim(), { ...parameter, required: key.startsWith('required') });
      });
    });
    return compact({
      name: intent,
      entity,
      description,
      safety: compact({ ...safety, confirmationRequired: needsPerson(read) }),
      parameters,
    });
  });

  return {
    contract: { formatVersion: FORMAT_VERSION, revision: REVISION, screens: [{ name: 'manifest', actions }] },
    notes: [...groupBy(dropped, ({ key }) => key)].map(
      ([key, owners]) =>
        `Not kept from the manifest: the ${key}, on ${namesOf(owners.map(({ intent }) => intent))}.`,
    ),
  };
}
