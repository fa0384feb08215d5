import { needsPerson } from '../vocabulary/guard.js';
import { withoutRecordId } from '../vocabulary/ids.js';
import type { Contract, FieldType } from '../vocabulary/types.js';
import { AXAG_PAGE, axagNames } from './names.js';

const DIGITS = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

/** Encodes a non-Latin letter in Latin ones, so that names stay distinct. */
function spell(letter: string) {
  const digits = (letter.codePointAt(0) ?? 0).toString(26);
  return digits.replace(/./g, (digit) => String.fromCharCode(97 + Number.parseInt(digit, 26)));
}

/** A name in the only characters that AXAG allows, `a` to `z` and `_`: `lineItem2` is `line_item_two`. */
function toAxagName(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/\d/g, (digit) => `_${DIGITS[Number(digit)]}_`)
    .replace(/(?![a-z])[\p{L}\p{N}]/gu, spell)
    .split(/[^a-z]+/)
    .filter(Boolean)
    .join('_');
}

type Operation = Pick<Contract, 'action' | 'entity' | 'entityId'>;

const splitIntent = (name = '') => /^([^.]+)\.([^.]+)$/.exec(name)?.slice(1) ?? [];

/** The AXAG entity of an operation. One that names no record acts on `page`. */
export function toAxagEntity({ action, entity }: Operation): string {
  return toAxagName(entity ?? splitIntent(action)[0] ?? '') || AXAG_PAGE;
}

/**
 * The `entity.verb` name of an operation, the same for every record: `delete-user-42` on user 42 is
 * `user.delete`. `outerIds` are the ids of further records around it, outermost first.
 */
export function toAxagIntent(operation: Operation, outerIds: readonly string[] = []): string {
  const name = [...outerIds, operation.entityId].reduceRight<string>(
    (stem, id) => withoutRecordId(stem, id),
    operation.action ?? '',
  );
  const [subject, verb] = splitIntent(name).map(toAxagName);
  if (subject && verb) return `${subject}.${verb}`;

  const entity = toAxagEntity(operation);
  const words = toAxagName(name);
  // `next-page` keeps its noun, since that `page` is no record.
  const rest = entity === AXAG_PAGE ? words : `_${words}_`.replace(`_${entity}_`, '_').slice(1, -1);
  return `${entity}.${rest || words || 'run'}`;
}

/** The AXAG type of the value that a field takes. */
export function toAxagParameterType(type: FieldType | undefined): 'string' | 'number' | 'boolean' | 'array' {
  if (type === 'checkbox') return 'boolean';
  if (type === 'multiselect' || type === 'list') return 'array';
  return type === 'number' ? 'number' : 'string';
}

/** What one element's contract says, as `axag-*` attributes. */
export function toAxag(contract: Contract, outerIds?: readonly string[]): Record<string, string> {
  const { action, role, fieldName, description, scope, requiredRoles } = contract;
  if (contract.hidden) return {};

  // A container has only what AXAG passes down.
  let said: Partial<Record<keyof typeof axagNames, unknown>> = { scope, requiredRoles };
  const more: Record<string, unknown> = {};
  if (action || role === 'form' || role === 'field') {
    said = { ...contract, entity: undefined, description: undefined };
    // AXAG agents go by this flag alone, so it spells out what our guard infers.
    if (needsPerson(contract)) said.confirmationRequired = true;
  }
  if (action) {
    said.action = toAxagIntent(contract, outerIds);
    said.entity = toAxagEntity(contract);
    said.actionType ??= role === 'nav-item' ? 'navigate' : 'mutate';
    said.description = description;
  } else if (role === 'field' && fieldName) {
    said.fieldOptions = contract.fieldOptions?.filter(({ disabled }) => !disabled).map(({ value }) => value);
    more['axag-parameter-type'] = toAxagParameterType(contract.fieldType);
    more['axag-parameter-description'] = description;
  } else said.required = said.fieldFormat = said.fieldOptions = undefined;

  const named = Object.entries(axagNames).map(
    ([key, name]) => [name, said[key as keyof typeof said]] as const,
  );
  return Object.fromEntries(
    [...named, ...Object.entries(more)]
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]),
  );
}
