import { parentOf } from '../dom/tree.js';
import { inherit, type Inherited } from '../vocabulary/inherit.js';
import { readContract } from './readContract.js';

/** An element's record, section, scope and roles, its own or inherited. */
export function readInherited(element: Element | null): Inherited {
  return element ? inherit(readContract(element), readInherited(parentOf(element))) : {};
}
