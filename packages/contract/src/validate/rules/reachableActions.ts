import { isAxagWrapper } from '../../axag/wrappers.js';
import type { Rule } from '../rule.js';

const FOCUSABLE = 'button,a[href],input:not([type=hidden]),select,textarea,summary';
/** Items of a composite widget, which arrow keys reach while Tab skips them. */
const ROVING =
  '[role=tab],[role^=menuitem],[role=option],[role=radio],[role=treeitem],[role=toolbar] *,[role=grid] *';

/** Checks that a keyboard can reach each action. */
export const reachableActions: Rule = () =>
  function* ({ element, contract: { role, action, state } }) {
    const isAction = role === 'action' || (action && !role && element.localName !== 'form');
    if (!isAction || state === 'disabled' || element.matches(`${ROVING},:disabled`)) return;
    // A person runs an AXAG wrapper through the controls in it.
    if (isAxagWrapper(element) && element.querySelectorAll(FOCUSABLE).length > 0) return;
    const tabIndex = Number.parseInt(element.getAttribute('tabindex') ?? '', 10);
    if (Number.isNaN(tabIndex) ? !element.matches(FOCUSABLE) : tabIndex < 0) {
      yield {
        code: 'action-not-focusable',
        message: `A keyboard cannot reach this ${element.localName}.`,
        fix: 'Use a button with no negative tabindex, or add role="button", tabindex="0" and key handling.',
      };
    }
  };
