import { holdsSecret } from '@cortexui/contract/internal';
import type { Source } from '../core/session.js';
import { entryAt, type Entry } from '../dom/entry.js';
import { nativeOf, type Control } from '../widgets/control.js';

/** The most characters in one box of a code or a card number. */
const LONGEST_BOX = 6;

/** Whether an input is a password. Its name catches one that was revealed before anyone was watching. */
export function isPassword(input: Element): boolean {
  const { type, name } = input as HTMLInputElement;
  return type === 'password' || (type === 'text' && /passw(or)?d$/i.test(name));
}

/** Follows which inputs are or have been passwords, so that revealing one does not expose it. */
export function trackPasswords(window: Source['window'], signal: AbortSignal): Source['wasPassword'] {
  const passwords = new WeakSet<Node>();
  const note = (records: MutationRecord[]) => {
    for (const { target, oldValue } of records)
      if (oldValue?.toLowerCase() === 'password') passwords.add(target);
  };
  const observer = new window.MutationObserver(note);
  observer.observe(window.document, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });
  signal.addEventListener('abort', () => observer.disconnect());

  return (input) => {
    note(observer.takeRecords());
    if (isPassword(input)) passwords.add(input);
    return passwords.has(input);
  };
}

/** Whether an input looks like a part of a longer value: short, or for digits, and with no name of its own for people. */
function isBox(input: HTMLInputElement): boolean {
  const { maxLength, inputMode, autocomplete } = input;
  if (maxLength === 1) return true;
  const isShort = maxLength > 0 ? maxLength <= LONGEST_BOX : inputMode === 'numeric';
  const hasOwnPurpose = !/^(off|none|)$/.test(autocomplete ?? '') || input.closest('td');
  return isShort && !hasOwnPurpose && !input.labels?.length;
}

/** The boxes that one value is split over, such as those of a one-time code. For any other input, none. */
export function boxesAround(input: HTMLInputElement): HTMLInputElement[] {
  const fits = (box: HTMLInputElement) =>
    isBox(box) || (holdsSecret(box) && (box.maxLength > 0 || box.inputMode === 'numeric'));
  if (!fits(input)) return [];
  // Each box may have a wrapper or two of its own, and the boxes may stand in groups.
  let boxes: HTMLInputElement[] = [];
  let around = input.parentElement;
  for (let up = 0; around && up < 4 && around.childElementCount < 30; up++, around = around.parentElement) {
    const all = [...around.querySelectorAll<HTMLInputElement>('input:not([type=hidden],[aria-hidden=true])')];
    const at = all.indexOf(input);
    const start = all.findLastIndex((box, index) => index < at && !fits(box)) + 1;
    const end = all.findIndex((box, index) => index > at && !fits(box));
    boxes = all.slice(start, end < 0 ? undefined : end);
    if (boxes.length < all.length || around.matches('form,fieldset,tr,li')) break;
  }
  return boxes.length > 1 && boxes.some(isBox) ? boxes : [];
}

const isSecretInput = (input: Entry, { wasPassword }: Source) =>
  input.sensitive || wasPassword(input.element) || holdsSecret(input.element);

export function isSensitive({ entry, handle, contract, inputs, widget }: Control, source: Source): boolean {
  return (
    Boolean(entry.sensitive || handle?.sensitive) ||
    widget.kind === 'code' ||
    contract.fieldType === 'password' ||
    inputs.some((input) => isSecretInput(input, source) || sharesSecret(input, source))
  );
}

/** Whether another part of the same field is secret: an input in its wrapper, or a box beside it. */
function sharesSecret(input: Entry, source: Source): boolean {
  if (input.tag !== 'input') return false;
  const others = [...(input.field?.element.querySelectorAll('input') ?? []), ...boxesAround(nativeOf(input))];
  return others.some(
    (other) =>
      other !== input.element && !other.matches('[type=checkbox]') && isSecretInput(entryAt(other), source),
  );
}
