import type { FieldOption } from '@cortexui/contract';
import { describeField, type Control } from '@cortexui/runtime/internal';
import { isOpaqueKey } from '../format/mask.js';
import { customNamesOf, readPart, type Reader } from './parts.js';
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

  return {
    ...part,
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
  };
}
