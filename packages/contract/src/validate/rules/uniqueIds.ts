import { findUp } from '../../dom/tree.js';
import { isRendered, wouldRender } from '../../dom/visibility.js';
import { readContract } from '../../read/readContract.js';
import type { Rule } from '../rule.js';

const isExposed = (element: Element) =>
  (element.isConnected && element.ownerDocument.defaultView ? isRendered(element) : wouldRender(element)) &&
  !findUp(element, (above) => readContract(above).hidden);

/** Radios or checkboxes under one name are one field, and so is a field's wrapper with its control. */
function isSameField(first: Element, second: Element) {
  const name = first.getAttribute('name');
  const isChoice = (element: Element) => element.matches('input[type=radio],input[type=checkbox]');
  return (
    (name !== null && name === second.getAttribute('name') && isChoice(first) && isChoice(second)) ||
    (readContract(first).role === 'field' && first.contains(second))
  );
}

/** Checks that visible elements have unique ids. */
export const uniqueIds: Rule = () => {
  const owners = new Map<string, Element>();
  return function* ({ element, contract: { id } }) {
    if (!id) return;
    const owner = owners.get(id);
    if (!owner || !isExposed(owner)) owners.set(id, element);
    else if (isExposed(element) && !isSameField(owner, element)) {
      yield {
        code: 'duplicate-id',
        message: `data-ai-id=${JSON.stringify(id)} is already on a visible ${owner.localName}.`,
        fix: 'Give each its own id. In a list, wrap each item in an Entity or a TableRow, or append the record id.',
        attribute: 'data-ai-id',
      };
    }
  };
};
