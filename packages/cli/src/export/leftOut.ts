import { namesOf } from '../cli/terminal.js';
import { groupBy } from '../format/order.js';
import type { Field, Screen, UiContract } from '../format/types.js';
import { MANIFEST_FORMATS, scopeOf } from './formats/axag.js';
import { occurrencesOn, operationsOf, type Occurrence } from './operations.js';

// What each format has no place for. A fact is a few words for it, and the test of whether a part has it.

type Facts<Part> = Record<string, (part: Part) => unknown>;

const SCREENS = {
  'navigation items': ({ navigation }) => navigation,
  'fields outside forms': ({ fields }) => fields,
  tables: ({ tables }) => tables,
} satisfies Facts<Screen>;

const OPERATIONS = {
  'required roles': ({ safety }) => safety?.requiredRoles,
  'rate limit': ({ safety }) => safety?.rateLimit,
  "app's own scope": ({ safety = {} }) => safety.scope && !scopeOf(safety),
  endpoint: ({ http }) => http,
  'risk, roles, conditions and effects': ({ safety = {} }) =>
    Object.keys(safety).some((key) => !/^(actionType|confirmationRequired|approvalRequired)$/.test(key)),
} satisfies Facts<Occurrence>;

const FIELDS = {
  'least length': ({ minLength }) => minLength,
  pattern: ({ pattern }) => pattern,
  limits: ({ min, max, minLength, maxLength, pattern }) =>
    [min, max, minLength, maxLength, pattern].some((limit) => limit !== undefined),
  step: ({ step }) => typeof step === 'number',
  'need for a whole number': ({ declared }) => declared?.type === 'integer',
  format: ({ format }) => format && format !== 'enum' && !MANIFEST_FORMATS.includes(format),
  secrecy: ({ sensitive }) => sensitive,
  guard: ({ safety }) => safety,
  'read-only value': ({ readOnly }) => readOnly,
} satisfies Facts<Field>;

type Fact = keyof typeof SCREENS | keyof typeof OPERATIONS | keyof typeof FIELDS;

const NOT_IN_TOOLS: Fact[] = [
  'navigation items',
  'fields outside forms',
  'tables',
  'endpoint',
  'step',
  'format',
  'secrecy',
  'guard',
  'read-only value',
];

const LEFT_OUT: Record<string, Fact[]> = {
  tools: NOT_IN_TOOLS,
  axag: [
    ...NOT_IN_TOOLS,
    'required roles',
    'rate limit',
    "app's own scope",
    'least length',
    'pattern',
    'need for a whole number',
  ],
  'agents-json': ['risk, roles, conditions and effects', 'limits', 'step', 'secrecy', 'guard'],
};

const SUMMARIES: Record<string, string> = {
  llms: 'llms.txt is an index: it leaves out fields, guards and navigation. --to llms-full has them.',
  instructions:
    'The instructions name only what is guarded, limited or safe to retry. --to markdown has the rest.',
};

/** AXAG allows only a to z and `_` in a name, and one intent for each operation. */
function respellings(contract: UiContract) {
  const stated = new Set(
    contract.screens.flatMap(occurrencesOn).flatMap(({ name, intent }) => (intent ? name : [])),
  );
  return operationsOf(contract)
    .filter(
      ({ name, entity = '', isRenumbered }) =>
        isRenumbered || (!stated.has(name) && /[^a-z\s._{}-]/i.test(name + entity)),
    )
    .map(
      ({ name, intent, isRenumbered }) =>
        `${JSON.stringify(name)} is written as ${intent}, since ${isRenumbered ? 'another operation has its AXAG name' : 'AXAG allows only a to z and _ in a name'}. To choose its name, give it an axag-intent.`,
    );
}

/** Notes that name what a format cannot hold of a contract. */
export function leftOutOf(format: string, contract: UiContract): string[] {
  const facts = new Set<string>(LEFT_OUT[format]);
  if (facts.size === 0) return [SUMMARIES[format] ?? []].flat();
  const all = contract.screens.flatMap(occurrencesOn);
  const isForEndpoints = format === 'agents-json';
  const operations = isForEndpoints ? all.filter(({ http }) => http) : all;

  const found = <Part extends { name: string }>(parts: Part[], tests: Facts<Part>) =>
    Object.entries(tests).flatMap(([fact, has]) =>
      facts.has(fact) ? parts.filter(has).map(({ name }) => ({ fact, name })) : [],
    );
  const lost = [
    ...found(contract.screens, SCREENS),
    ...found(operations, OPERATIONS),
    ...found(
      operations.flatMap(({ fields }) => fields),
      FIELDS,
    ),
  ];
  const unsent = all.filter(({ http }) => !http).map(({ name }) => name);
  return [
    ...[...groupBy(lost, ({ fact }) => fact)].map(
      ([fact, parts]) =>
        `Left out, since this format has no place for it: the ${fact} of ${namesOf(parts.map(({ name }) => name))}.`,
    ),
    ...(isForEndpoints && unsent[0] ? [`Left out, since they have no endpoint: ${namesOf(unsent)}.`] : []),
    ...(isForEndpoints ? [] : respellings(contract)),
  ];
}
