import { layoutOf } from '../read/layout.js';
import { readAttributes } from '../read/readContract.js';
import type { Contract } from '../vocabulary/types.js';

export const axagAttributes = (element: Element): string[] =>
  element.getAttributeNames().filter((name) => name.startsWith('axag-'));

/** What an element says in AXAG alone, which is all that an AXAG agent sees. */
export function readAxag(element: Element): Contract {
  return readAttributes(element, layoutOf(axagAttributes(element)));
}

/** Whether an operation changes something. */
export function isChange({ actionType }: Contract): boolean {
  return actionType === 'create' || actionType === 'mutate' || actionType === 'delete';
}
