import { parentOf } from '../dom/tree.js';
import { inherit, type Inherited } from '../vocabulary/inherit.js';
import { readContract } from './readContract.js';

/** The record, section, scope and roles that hold at an element, from itself and its ancestors. */
export function readInherited(element: Element | null): Inherited {
  return element ? inherit(readContract(element), readInherited(parentOf(element))) : {};
}
