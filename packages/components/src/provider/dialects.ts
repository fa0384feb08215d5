import { layoutOf, readAttributes, toAxag } from '@cortexui/contract/internal';
import type { Attributes, Scope } from '@cortexui/primitives/internal';

/** A neighbouring vocabulary that the contract can also be written in. */
export type Dialect = 'axag' | 'mx';

type Known = Parameters<NonNullable<Scope['dialect']>>[1];
type Translate = (attributes: Attributes, known: Known) => Record<string, unknown>;

const CONSTRAINTS = {
  min: 'min',
  max: 'max',
  minLength: 'min-length',
  maxLength: 'max-length',
  pattern: 'pattern',
};

const axag: Translate = (attributes, known) => {
  const names = Object.keys(attributes).filter((name) => typeof attributes[name] === 'string');
  const contract = readAttributes({ getAttribute: (name) => String(attributes[name]) }, layoutOf(names));
  // Derive the rest from the AXAG attributes that the author wrote.
  if (names.includes('axag-intent')) contract.action = String(attributes['axag-intent']);
  if (names.includes('axag-entity')) contract.entity = String(attributes['axag-entity']);

  const said: Record<string, unknown> = toAxag(contract, known?.recordIds);
  if (said['axag-parameter']) {
    for (const [prop, name] of Object.entries(CONSTRAINTS)) said[`axag-parameter-${name}`] = attributes[prop];
  }
  return said;
};

const mx: Translate = (attributes, known) => {
  const { 'data-ai-role': role, 'data-ai-state': state } = attributes;
  if (attributes['data-ai-hidden'] === 'true') return {};
  const hasError = state === 'error' || attributes['data-ai-result']?.startsWith('error');
  const validation = state === 'loading' ? 'pending' : hasError ? 'invalid' : 'valid';
  return {
    'data-state': state,
    'data-validation-state': role === 'field' ? validation : undefined,
    'data-errors': known?.errorCount,
    'data-error-code': hasError ? known?.errorCode : undefined,
    'data-disabled-reason': state === 'disabled' ? attributes['data-ai-disabled-reason'] : undefined,
  };
};

const translators = { axag, mx };

/** Returns a function that adds the dialects' attributes, keeping any that the author wrote. */
export function joinDialects(dialects: readonly string[]): Scope['dialect'] {
  const chosen = dialects.map((name) => {
    if (Object.hasOwn(translators, name)) return translators[name as Dialect];
    throw new TypeError(`CortexProvider has no dialect ${JSON.stringify(name)}. Use "axag" or "mx".`);
  });
  if (chosen.length === 0) return undefined;
  return (attributes, known) => {
    for (const translate of chosen) {
      for (const [name, value] of Object.entries(translate(attributes, known))) {
        if (value !== undefined) attributes[name] ??= value;
      }
    }
  };
}
