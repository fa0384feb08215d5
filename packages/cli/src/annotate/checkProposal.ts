import { attributes } from '@cortexui/contract';
import { ID_EXPRESSION } from '../infer/records.js';
import type { Proposal } from '../infer/types.js';
import type { Language } from '../markup/tree.js';

export const typesOf = (kind: Proposal['kind']): readonly string[] =>
  kind === 'field' ? attributes.fieldType : kind === 'table' || kind === 'row' ? [] : attributes.actionType;

export function faultOfRecordId(recordId: string | undefined, language: Language): string | undefined {
  if (!recordId || language === 'html' || ID_EXPRESSION.test(recordId)) return undefined;
  return 'In JSX, a record id is a variable or a property, such as order.id';
}

/** Why a proposal that a person or a model has edited cannot be written, if it cannot. */
export function faultOf(
  { kind, name, entity, recordId, type }: Proposal,
  language: Language,
): string | undefined {
  const types = typesOf(kind);
  if (type !== undefined && !types.includes(type)) {
    return types.length > 0 ? `The type of a ${kind} is one of ${types.join(', ')}` : `A ${kind} has no type`;
  }
  if (!name?.trim() && (kind === 'button' || kind === 'form')) return `A ${kind} needs a name`;
  const garbled = Object.entries({ 'A name': name, 'An entity': entity }).find(([, text = '']) =>
    /\p{Cc}/u.test(text),
  );
  if (garbled) return `${garbled[0]} cannot hold a line break or another control character`;
  if (recordId && !entity?.trim()) return 'A record id needs an entity';
  return faultOfRecordId(recordId, language);
}
