import { attributes } from '@cortexui/contract';
import { attributeName, axagNames, axagScopes, toCustomAttribute } from '@cortexui/contract/internal';
import type { Config } from '../config/types.js';
import { descriptions } from './descriptions.js';

type Key = keyof typeof attributes;

const AXAG_ONLY = {
  'axag-intent': 'The name that agents call this operation by, as entity.verb: order.refund.',
  'axag-required-parameters': 'The names of the inputs that the operation needs, as a JSON array.',
  'axag-optional-parameters': 'The names of the inputs that the operation may take, as a JSON array.',
  'axag-parameter': 'The name of this input in the parameter lists of operations.',
  'axag-parameter-type': 'The type of the value: string, number, boolean or array.',
  'axag-parameter-enum': 'The values that the input takes, as a JSON array.',
};

const entry = (name: string, description: string | undefined, words?: readonly string[]) => ({
  name,
  description,
  values: words?.map((word) => ({ name: word })),
});

function wordsOf(key: Key, { customRoles = [] }: Config): readonly string[] | undefined {
  const kind = attributes[key];
  if (typeof kind === 'string') return kind === 'boolean' ? ['true', 'false'] : undefined;
  return key === 'role' ? [...kind, ...customRoles] : kind;
}

/** Completion and hover for the attributes, in VS Code's format for custom HTML data. */
export function htmlData(config: Config): object {
  const equivalents = (Object.entries(axagNames) as [Key, string][]).filter(
    ([, name]) => !(name in AXAG_ONLY),
  );
  return {
    version: 1.1,
    globalAttributes: [
      ...(Object.keys(attributes) as Key[]).map((key) =>
        entry(attributeName(key), descriptions[key], wordsOf(key, config)),
      ),
      ...(config.customAttributes ?? [])
        .map(toCustomAttribute)
        .map(({ name, description, values }) => entry(name, description, values)),
      ...Object.entries(AXAG_ONLY).map(([name, description]) => entry(name, description)),
      ...equivalents.map(([key, name]) =>
        entry(name, descriptions[key], key === 'scope' ? axagScopes : wordsOf(key, config)),
      ),
    ],
  };
}

/** VS Code snippets that insert attributes into a start tag. */
export function snippets(): object {
  const choice = (stop: number, words: readonly string[]) => `\${${stop}|${words.join(',')}|}`;
  const effect = (type: string, risk: string, stop: number) =>
    `${type}="${choice(stop, attributes.actionType)}" ${risk}="${choice(stop + 1, attributes.risk)}"`;
  const ours = effect('data-ai-action-type', 'data-ai-risk', 2);
  const bodies = {
    'ai-action': ['An action', `data-ai-action="\${1:save-profile}" ${ours}`],
    'ai-delete': [
      'An action that deletes',
      'data-ai-action="delete-${1:order}" data-ai-action-type="delete" data-ai-risk="high"',
    ],
    'ai-form': ['A form', `data-ai-role="form" data-ai-action="\${1:save-profile}" ${ours}`],
    'ai-field': ['A field', `data-ai-role="field" data-ai-field-type="${choice(1, attributes.fieldType)}"`],
    'ai-link': ['A navigation item', 'data-ai-role="nav-item" data-ai-id="${1:orders}"'],
    'ai-table': ['A table', 'data-ai-role="table" data-ai-id="${1:orders}" data-ai-entity="${2:order}"'],
    'ai-record': ['A record', 'data-ai-entity="${1:order}" data-ai-entity-id=${2:"42"}'],
    'ai-screen': ['A screen', 'data-ai-role="screen" data-ai-screen="${1:orders}"'],
    'axag-action': [
      'An AXAG operation',
      `axag-intent="\${1:order}.\${2:refund}" axag-entity="\${1:order}" ${effect('axag-action-type', 'axag-risk-level', 3)}`,
    ],
  };
  const scope = 'html,javascript,javascriptreact,typescriptreact';
  return Object.fromEntries(
    Object.entries(bodies).map(([prefix, [title, body]]) => [`CortexUI: ${title}`, { prefix, scope, body }]),
  );
}
