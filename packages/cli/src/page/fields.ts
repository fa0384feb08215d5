import type { FieldOption } from '@cortexui/contract';
import { attribute, describeField, type Control } from '@cortexui/runtime/internal';
import { isOpaqueKey } from '../format/mask.js';
import { declaredOn, withDeclared } from './parameters.js';
import { customNamesOf, ownId, readPart, type Reader } from './parts.js';
import type { SeenField } from './reading.js';

/** `17` for "Ada" and `ORD-1001` are keys. `30` for "30 days" and `tier-2` for "Tier 2" are not. */
function looksLikeRecord({ value, label }: FieldOption) {
  if (isOpaqueKey(value) || /^[^@\s]+@[^@\s]+$/.test(value)) return true;
  const [, prefix, digits] = /^([a-z]+[-_:]?)?(\d+)$/i.exec(value) ?? [];
  if (!digits || Number(digits) === 0) return false;
  return Boolean(prefix && digits.length > 2) || !label.includes(digits) || label.includes(`#${digits}`);
}

/** Whether the markup says that the choices are records: they have ids, or the field names a type of its own. */
function choosesRecords({ entry, inputs }: Control, { records }: Reader) {
  const around = records.outerOf(entry);
  return [entry, ...inputs].some(
    ({ element, entity, entityId }) =>
      (entityId === undefined ? entity !== around?.entity : entityId === element.getAttribute('value')) ||
      element.querySelector('option[data-ai-entity-id]'),
  );
}

function readOptions(node: Control, all: FieldOption[] | undefined, reader: Reader): Partial<SeenField> {
  if (!all) return {};
  // A placeholder is no choice, and comes and goes with the value.
  const choices = all.filter(({ value }) => value !== '');
  const options = choices.map(({ value }) => value);
  const { fieldFormat, role } = node.contract;
  if (fieldFormat === 'enum' || (!role && node.entry.names.includes('axag-parameter-enum')))
    return { options };
  if (options.length === 0 || choosesRecords(node, reader)) return { recordOptions: true };
  const isKeyField = /(^|[-_.[])ids?\W*$|[a-z]Ids?\W*$/.test(
    node.contract.fieldName ?? node.inputs[0]?.element.getAttribute('name') ?? '',
  );
  return { options, optionsLook: isKeyField || choices.some(looksLikeRecord) ? 'like-records' : 'plain' };
}

/** Absent where it is HTML's default. A number in a text box has only the step that the runtime has `read` for it. */
function stepOf(
  { type, entry, inputs: [input = entry] }: Control,
  read: number | undefined,
): SeenField['step'] {
  const native = attribute(input, 'type')?.toLowerCase() ?? '';
  const fallback = { number: 1, range: 1, date: 1, time: 60, 'datetime-local': 60 }[native];
  if (!/^(number|date|time|datetime)$/.test(type)) return undefined;
  const step = attribute(input, 'step');
  if (!fallback && type === 'number' && read !== undefined) return read === 1 ? undefined : read;
  if (step?.toLowerCase() === 'any' || (!fallback && !step))
    return type === 'number' || step ? 'any' : undefined;
  return Number(step) > 0 && Number(step) !== fallback ? Number(step) : undefined;
}

export function readField(node: Control, reader: Reader): SeenField {
  const { entry } = node;
  const field = describeField(node, reader.page);
  const part = readPart(field, entry, reader);
  // The lines of a list are one field, however many there are.
  const name = field.name.replace(/(?<=[[.])\d+(?=[\].]|$)/g, '{n}');
  // A bound on a record may be its stock or its total, and one on a date is often today.
  const bound = (limit: unknown) => (typeof limit === 'number' && !part.perRecord ? limit : undefined);
  // In a list a label tends to name its item, and a number in one tends to be a count.
  const hasOwnLabel =
    field.label !== field.name &&
    name === field.name &&
    entry.recordIds.length === 0 &&
    !entry.row &&
    !/\d/.test(field.label);

  // When the whole field is disabled, that is its state and says nothing of its options.
  const disabled = field.options?.filter((option) => option.disabled && option.value !== '') ?? [];
  const seen: SeenField = {
    ...part,
    leftOut: [
      ...part.leftOut,
      ...(['min', 'max'] as const).filter((key) => field[key] !== bound(field[key])),
    ],
    // An id that ends with the name says no more than the name does.
    ids: node.contract.id?.endsWith(field.name) ? [] : ownId(node.contract.id, entry, reader),
    givenName: field.name,
    name: reader.records.mask(name, entry),
    type: field.type,
    label: hasOwnLabel ? field.label : undefined,
    quotes: [...part.quotes, ...(hasOwnLabel ? reader.records.quotes([field.label], entry) : [])],
    customAttributes: [entry, ...node.inputs].flatMap(customNamesOf),
    required: field.required,
    sensitive: field.sensitive,
    format: field.format,
    ...readOptions(node, field.options, reader),
    min: bound(field.min),
    max: bound(field.max),
    minLength: field.minLength,
    maxLength: field.maxLength,
    pattern: field.pattern,
    step: stepOf(node, field.step),
    readOnly: field.readOnly,
    disabledOptions: field.state === 'disabled' ? [] : disabled.map(({ value }) => value),
  };
  // What our own components write in AXAG only repeats the field, and its options may be records.
  return node.contract.role ? seen : withDeclared(seen, declaredOn(entry));
}
