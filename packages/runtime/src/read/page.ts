import { findUp, isRendered } from '@cortexui/contract/internal';
import type { Source } from '../core/session.js';
import { attribute, enter, isNativeModal, ROOT, type Context, type Entry } from '../dom/entry.js';
import { collectControls } from '../widgets/collect.js';
import type { Control } from '../widgets/control.js';

/** The page at one moment. Nothing in it is kept between calls. */
export interface Page extends Source {
  /** Every element that may matter, in the order that the page renders them. Hidden ones are included. */
  entries: Entry[];
  /** The document, and the open shadow roots in it. */
  roots: Node[];
  /** The modal that is on top. */
  modal: Entry | undefined;
}

/** Elements that matter even with no attribute. None of them can have a shadow root. */
const STRUCTURAL = new Set(['form', 'table', 'tr', 'input', 'select', 'textarea', 'button', 'summary']);

function walk(element: Element, outer: Context, found: Pick<Page, 'entries' | 'roots'>, inShadow: boolean) {
  const tag = element.localName;
  const isStructural = STRUCTURAL.has(tag);
  const entry = isStructural || element.hasAttributes() ? enter(element, outer, tag) : undefined;
  if (entry) found.entries.push(entry);
  const context = entry ?? outer;
  const labelled = tag === 'label' && element.getAttribute('for');
  if (labelled && !outer.labels?.get(labelled)?.push(element)) outer.labels?.set(labelled, [element]);

  const assigned = inShadow ? (element as HTMLSlotElement).assignedElements?.() : undefined;
  if (assigned?.length) {
    for (const child of assigned) walk(child, context, found, true);
    return;
  }
  const shadowRoot = isStructural ? null : element.shadowRoot;
  if (shadowRoot) found.roots.push(shadowRoot);
  for (let child = (shadowRoot ?? element).firstElementChild; child; child = child.nextElementSibling) {
    walk(child, context, found, inShadow || shadowRoot !== null);
  }
}

export function contains(outer: Entry, element: Element | null): boolean {
  return findUp(element, (above) => above === outer.element) !== null;
}

/** A container that waits for a modal to be put or opened in it is no modal yet. */
function isOpen(modal: Entry): boolean {
  const { element } = modal;
  if (!isRendered(element)) return false;
  if (modal.tag === 'dialog' || modal.names.includes('aria-modal') || element.shadowRoot) return true;
  return [...element.childNodes].some((node) =>
    node.nodeType === 1 ? isRendered(node as Element) : node.nodeType === 3 && node.nodeValue?.trim(),
  );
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

/** Other libraries portal a modal's menus and lists out of it. The control that opened one says whose it is. */
function adoptPopups(modal: Entry, entries: Entry[]) {
  const { ownerDocument } = modal.element;
  const popups = entries
    .flatMap((entry) => (entry.modal === modal && attribute(entry, 'aria-controls')) || [])
    .flatMap((id) => ownerDocument.getElementById(id) ?? [])
    .filter((popup) => popup.matches('[role=menu],[role=listbox]'));
  for (const entry of entries)
    if (popups.some((popup) => popup.contains(entry.element))) entry.modal ??= modal;
}

export function readPage({ window, settings, wasPassword, secrets }: Source): Page {
  const { document } = window;
  const entries: Entry[] = [];
  const roots = [document];
  walk(document.documentElement, { ...ROOT, labels: new Map() }, { entries, roots }, false);
  const modals = entries.filter((entry) => entry.modal === entry && isOpen(entry));
  const modal = topModal(document, modals);
  if (modal && !isNativeModal(modal)) adoptPopups(modal, entries);
  return { window, settings, wasPassword, secrets, entries, roots, modal };
}

const controls = /* @__PURE__ */ new WeakMap<Entry[], Control[]>();

/** The page's fields, visible or not. They are worked out once for each read. */
export function controlsIn({ entries }: Page): Control[] {
  const found = controls.get(entries) ?? collectControls(entries);
  controls.set(entries, found);
  return found;
}

/** Whether a person can see the element, and an agent may know of it. */
export function isVisible(entry: Entry): boolean {
  return !entry.hidden && !entry.inert && isRendered(entry.element);
}

export function isBehindModal({ modal }: Page, entry: Entry): boolean {
  return modal !== undefined && entry.modal !== modal;
}

/** Whether a person can get at the element, though it may be disabled. */
export function isReachable(page: Page, entry: Entry): boolean {
  return !isBehindModal(page, entry) && isVisible(entry);
}
