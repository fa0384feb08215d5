import { fieldId, fieldName } from '../read/fields.js';
import { uniqueNames } from '../read/forms.js';
import type { Control } from '../widgets/control.js';

/** Maps each field's name to a value. Fields that share a name, as in rows, are keyed by id. */
export function byFieldName<Value>(
  fields: Control[],
  read: (field: Control) => Value | undefined,
): Record<string, Value> {
  const isUnique = uniqueNames(fields);
  const found = new Map<string, Value>();
  for (const field of fields) {
    const value = read(field);
    const key = (isUnique(field) && fieldName(field)) || fieldId(field);
    let free = key;
    for (let count = 2; found.has(free); count++) free = `${key} (${count})`;
    if (value !== undefined) found.set(free, value);
  }
  return Object.fromEntries(found);
}
