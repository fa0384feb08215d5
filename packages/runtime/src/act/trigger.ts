import { isOutcome, refuse } from '../core/refusals.js';
import { quote } from '../core/quote.js';
import type { Outcome, Target } from '../core/types.js';
import { settle, waitWhile } from '../core/waiting.js';
import { entryAt, stateOf } from '../dom/entry.js';
import { operationOf } from '../dom/ids.js';
import { click } from '../dom/input.js';
import { gate } from '../guard/gate.js';
import { isRevealed, type Revealed } from '../read/revealed.js';
import type { Acting } from './acting.js';
import { activate } from './activate.js';
import { planClick } from './activation.js';
import { resolveTarget } from './resolve.js';

/** A menu in a menu in a menu. */
const DEEPEST = 3;

/** Opens the closed control that holds an action, then triggers the action. Each passes the gate separately. */
async function openAndTrigger(acting: Acting, hidden: Revealed, depth: number): Promise<Outcome | undefined> {
  const { element } = hidden.opener;
  // Find it again by name and record, so that the same action on another row is never taken instead.
  const target = { action: operationOf(hidden), entityId: hidden.entityId, section: hidden.section };
  const find = () => resolveTarget(acting.page(), target);
  const isOpen = () => element.isConnected && stateOf(entryAt(element)) === 'expanded';
  const isStillHidden = () => {
    const found = find();
    return !isOutcome(found) && isRevealed(found) && found.opener.element === element;
  };

  function readOpener() {
    const found = find();
    return planClick(acting.page(), isOutcome(found) || !isRevealed(found) ? hidden.opener : found.opener);
  }
  const refusal = isOpen()
    ? undefined
    : await gate(acting, readOpener, (opening) => activate(acting, opening));
  if (refusal) return refusal;
  // A yes to opening it is no yes to the action.
  acting.step.isConfirmed = false;
  // What it holds may load on first opening.
  await acting.timed((signal) => waitWhile(isStillHidden, [element], signal));

  const outcome =
    isStillHidden() || depth >= DEEPEST
      ? refuse(
          'unavailable',
          `${quote(target.action)} did not appear when its menu was opened. Read the page.`,
        )
      : await trigger(acting, target, depth + 1);
  if (outcome && isOpen()) {
    click(element);
    await settle(element.ownerDocument);
  }
  return outcome;
}

export function trigger(acting: Acting, target: Target, depth = 0): Promise<Outcome | undefined> {
  const first = resolveTarget(acting.page(), target);
  if (!isOutcome(first) && isRevealed(first)) return openAndTrigger(acting, first, depth);
  function read() {
    const found = resolveTarget(acting.page(), target);
    const isClosed = !isOutcome(found) && isRevealed(found);
    return isClosed ? refuse('stale', 'Its menu has closed.') : planClick(acting.page(), found);
  }
  return gate(acting, read, (activation) => activate(acting, activation));
}
