import { attributes } from './attributes.js';
import type { FieldType } from './types.js';

/** The field type of an `input` with the given `type`. */
export function fieldTypeOfInput(type: string | undefined): FieldType {
  if (type === 'datetime-local') return 'datetime';
  if (type === 'range') return 'number';
  return attributes.fieldType.find((fieldType) => fieldType === type) ?? 'text';
}
