import { isRendered, styleOf } from '@cortexui/contract/internal';
import {
  attribute,
  contains,
  isInput,
  isNativeModal,
  isTrue,
  keyword,
  specialIn,
  type Entry,
} from '../dom/entry.js';
import { pointedAt, roleOf } from '../widgets/aria.js';

/** False for an empty container that a modal will be rendered into later. */
function isOpen(modal: Entry): boolean {
  const { element } = modal;
  if (!isRendered(element)) return false;
  if (modal.tag === 'dialog' || modal.names.includes('aria-modal') || element.shadowRoot) return true;
  return [...element.childNodes].some((node) =>
    node.nodeType === 1 ? isRendered(node as Element) : node.nodeType === 3 && node.nodeValue?.trim(),
  );
}

/** Whether a dialog that does not say it is modal has shut out all that comes before it. */
function shutsOut(dialog: Entry, before: Entry[]): boolean {
  /** Live regions are never shut out, and a button that no key reaches is only there for screen readers. */
  const isUsable = ({ element, inert }: Entry) =>
    !inert &&
    isRendered(element) &&
    !element.closest('[aria-live],[aria-hidden=true]') &&
    element.getAttribute('tabindex') !== '-1' &&
    styleOf(element)?.pointerEvents !== 'none';
  /** The popup of a select or a menu may hide the page too. */
  const opensIt = (entry: Entry) =>
    isTrue(entry, 'aria-expanded') &&
    (roleOf(entry) === 'combobox' || /^(listbox|menu|true)$/.test(keyword(entry, 'aria-haspopup') ?? '')) &&
    pointedAt(entry.element, 'aria-controls').some((popup) => dialog.element.contains(popup));
  const isShut = ({ element, names, inert }: Entry) =>
    inert &&
    (names.includes('inert') || names.includes('aria-hidden')) &&
    ((element.parentElement?.contains(dialog.element) && element.textContent.trim()) ||
      element.querySelector('a[href],button'));
  return (
    before.some(isShut) &&
    !before.some(
      (entry) => opensIt(entry) || ((isInput(entry) || /^(a|button)$/.test(entry.tag)) && isUsable(entry)),
    )
  );
}

function markUndeclared(entries: Entry[]) {
  for (const dialog of specialIn(entries)) {
    if (!roleOf(dialog).endsWith('dialog') || dialog.modal === dialog || dialog.inert) continue;
    const at = entries.indexOf(dialog);
    if (!isRendered(dialog.element) || !shutsOut(dialog, entries.slice(0, at))) continue;
    const outer = dialog.modal;
    for (const entry of entries.slice(at)) {
      if (!contains(dialog, entry.element)) break;
      if (entry.modal === outer) entry.modal = dialog;
    }
  }
}

function topModal(document: Document, modals: Entry[]): Entry | undefined {
  const natives = modals.filter(isNativeModal);
  // The top layer has no list, but the backdrop of its last dialog covers the viewport.
  const hit = natives.length > 1 ? document.elementFromPoint(0, 0) : null;
  const native = natives.findLast((modal) => contains(modal, hit)) ?? natives.at(-1);

  const others = modals.filter(
    (modal) => !modal.inert && !natives.includes(modal) && (!native || contains(native, modal.element)),
  );
  const last = others.at(-1);
  const focused = others.findLast((modal) => contains(modal, document.activeElement));
  return (focused && last && !contains(focused, last.element) ? focused : last) ?? native;
}

/** Other libraries render a modal's menus, lists and popovers in a portal. `aria-controls` ties them to the modal. */
function adoptPopups(modal: Entry, entries: Entry[]) {
  const popups = entries
    .filter((entry) => entry.modal === modal && attribute(entry, 'aria-controls'))
    .flatMap(({ element }) => pointedAt(element, 'aria-controls'))
    .filter((popup) => popup.matches('[role=menu],[role=listbox],[role=dialog]'));
  for (const entry of entries)
    if (popups.some((popup) => popup.contains(entry.element))) entry.modal ??= modal;
}

/** The modal that is on top. This also sets `modal` on the entries that belong to it and could not tell by themselves. */
export function findModal(document: Document, entries: Entry[]): Entry | undefined {
  markUndeclared(entries);
  const modal = topModal(
    document,
    specialIn(entries).filter((entry) => entry.modal === entry && isOpen(entry)),
  );
  if (modal && !isNativeModal(modal)) adoptPopups(modal, entries);
  return modal;
}
