import { findUp } from '@cortexui/contract/internal';
import { toAttributes, type Attributes } from '@cortexui/primitives/internal';
import { listen } from './listen.js';

const PASSED_DOWN = /^data-ai-(entity|entity-id|section|scope|required-roles|hidden)$/;
const OVERLAY = 'dialog,[role=dialog],[role=alertdialog],[data-ai-hidden=true],.cx-menu-portal';

/** The record, scope and roles that a popup inherits from its button's props. */
export function passedDown(buttonProps: object): Attributes {
  return Object.fromEntries(
    Object.entries(toAttributes(buttonProps)).filter(([name]) => PASSED_DOWN.test(name)),
  );
}

/** Whether a press or focus has left a popup. Overlays, such as the guard's dialog, do not count. */
function hasLeft(event: Event, popup: Element, button: Element) {
  const path = event.composedPath();
  const [target] = path;
  if (!(target instanceof Element) || path.includes(popup) || path.includes(button)) return false;
  const overlay = findUp(target, (above) => above.matches(OVERLAY));
  return !overlay || overlay.contains(button);
}

/** Calls `onLeave` when a press or the focus goes elsewhere, until the returned function is called. */
export function watchLeaving(popup: Element, button: Element, onLeave: () => void): () => void {
  const leave = (event: Event) => hasLeft(event, popup, button) && onLeave();
  const stops = [...new Set([button.ownerDocument, button.getRootNode()])].map((root) =>
    listen(root, { pointerdown: leave, click: leave, focusin: leave }, true),
  );
  return () => stops.forEach((stop) => stop());
}
