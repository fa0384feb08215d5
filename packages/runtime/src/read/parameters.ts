import { axagParameters, findUp, intentAround, isAxagWrapper } from '@cortexui/contract/internal';
import type { Entry } from '../dom/entry.js';
import type { Control } from '../widgets/control.js';
import { fieldName } from './fields.js';

type Index<Key> = Map<Key, Control[]>;

function file<Key>(index: Index<Key>, key: Key, field: Control) {
  if (!index.get(key)?.push(field)) index.set(key, [field]);
}

/**
 * Returns a function that finds an AXAG action's parameters: the fields that it wraps, and the nearest field for each
 * name that it lists. It marks them as required where the action says so.
 */
export function parameterFinder(fields: Control[]): (action: Entry) => Control[] {
  /** For each name, the fields of that name inside each element. */
  const byName = new Map<string | undefined, Index<Element>>();
  const wrapped: Index<Element | undefined> = new Map();
  const order = new Map(fields.map((field, index) => [field, index]));
  for (const field of fields) {
    const { element, names } = field.entry;
    const name = fieldName(field);
    const inside = byName.get(name) ?? (new Map() as Index<Element>);
    byName.set(name, inside);
    findUp(element, (above) => file(inside, above, field));
    if (names.includes('axag-parameter')) file(wrapped, intentAround(element), field);
  }

  return ({ element, entityId, row }) => {
    const required = axagParameters(element, 'required');
    const listed = [...required, ...axagParameters(element, 'optional')].flatMap((name) => {
      const inside = byName.get(name);
      const nearest = inside && findUp(element, (above) => inside.has(above));
      const twins = (nearest && inside.get(nearest)) || [];
      // Where each row has an input of the name, an action in a row that lacks one takes no other row's.
      if (row && twins[1]?.entry.row && !row.element.contains(nearest ?? null) && entityId === undefined)
        return [];
      return twins.filter(({ entry }) => (entry.entityId ?? entityId) === entityId);
    });
    const found = [...new Set([...listed, ...((isAxagWrapper(element) && wrapped.get(element)) || [])])];
    for (const field of found)
      if (required.includes(fieldName(field) ?? '')) field.contract = { ...field.contract, required: true };
    return found.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
  };
}
