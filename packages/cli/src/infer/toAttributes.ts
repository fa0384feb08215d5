import type { ActionType, Contract, FieldType } from '@cortexui/contract';
import { attributeName, axagNames, toAxag } from '@cortexui/contract/internal';
import type { Dialect } from '../config/types.js';
import { openingOf, type Opening, type Value } from '../markup/insertAttributes.js';
import { textOf, type Language, type Markup, type SourceElement } from '../markup/tree.js';
import type { Guess } from './types.js';

/** What must be known of an element to write attributes on it, without keeping its whole tree. */
export interface Site extends Opening {
  language: Language;
  /** The attributes that it has. */
  written: string[];
  /** Its `name` attribute. */
  name: string | undefined;
}

export const siteOf = (element: SourceElement, { text, language }: Markup): Site => ({
  ...openingOf(element, text),
  language,
  written: [...element.attributes.keys()],
  name: textOf(element, 'name'),
});

function toContract(
  { kind, name, entity, recordId, type, risk, sensitive }: Guess,
  site: Site,
  dialect: Dialect,
): Contract {
  const record = { entity, entityId: recordId };
  const operation = { action: name, ...record, actionType: type as ActionType | undefined, risk };
  switch (kind) {
    case 'button':
      return { id: textIf(site.written.includes('data-ai-role'), name), ...operation };
    case 'form':
      return { role: 'form', ...operation };
    case 'link': {
      if (dialect === 'axag')
        return {
          role: 'nav-item',
          ...operation,
          action: name && (/^(open|view|edit)-/.test(name) ? name : `open-${name}`),
        };
      const isAction =
        recordId !== undefined || (risk ?? 'none') !== 'none' || (type ?? 'navigate') !== 'navigate';
      return isAction ? { role: 'nav-item', ...operation } : { role: 'nav-item', id: name, entity };
    }
    case 'field': {
      const fieldName = dialect === 'axag' || name !== site.name ? name : undefined;
      return {
        role: 'field',
        fieldType: (type as FieldType | undefined) ?? 'text',
        fieldName,
        ...record,
        risk,
        sensitive,
      };
    }
    case 'table':
      return { role: 'table', id: name, entity };
    case 'row':
      return record;
  }
}

const textIf = (isWanted: boolean, text: string | undefined) => (isWanted ? text : undefined);

function inAxag(contract: Contract): Record<string, string | boolean | undefined> {
  const { entity, entityId, sensitive, action, role } = contract;
  const said = toAxag(contract);
  if (!action && role !== 'nav-item' && entity)
    Object.assign(said, { [axagNames.entity]: toAxag({ action: 'any', entity })[axagNames.entity] });
  // AXAG has no word for a record's id or for a secret.
  return Object.keys(said).length > 0
    ? { ...said, 'data-ai-entity-id': entityId, 'data-ai-sensitive': sensitive }
    : {};
}

const IN_OTHER_DIALECT = new Map<string, string>(
  Object.entries(axagNames).flatMap(([key, name]) => [
    [name, attributeName(key)] as const,
    [attributeName(key), name] as const,
  ]),
);

/** The attributes that say what a proposal says, without any that the element has already, in either dialect. */
export function toAttributes(guess: Guess, site: Site, dialect: Dialect): [string, Value][] {
  const contract = toContract(guess, site, dialect);
  const ours = (Object.entries(contract) as [string, string | boolean | undefined][]).map(
    ([key, value]) => [attributeName(key), value] as const,
  );
  return (dialect === 'axag' ? Object.entries(inAxag(contract)) : ours).flatMap(([name, value]) => {
    if (!value || site.written.includes(name) || site.written.includes(IN_OTHER_DIALECT.get(name) ?? name))
      return [];
    const text = String(value);
    return [[name, name === 'data-ai-entity-id' && site.language === 'jsx' ? { code: text } : text]];
  });
}
