import { isRendered } from '@cortexui/contract/internal';
import type { Source } from '../core/session.js';
import { enter, ROOT, specialIn, type Context, type Entry } from '../dom/entry.js';
import { collectControls } from '../widgets/collect.js';
import type { Control } from '../widgets/control.js';
import { findModal } from './modal.js';

/** The page at one moment. Nothing in it is kept between calls. */
export interface Page extends Source {
  /** Every element that may matter, in the order that the page renders them. Hidden ones are included. */
  entries: Entry[];
  /** The document, and the open shadow roots in it. */
  roots: Node[];
  /** The modal that is on top. */
  modal: Entry | undefined;
}

/** Elements that matter even with no attribute. Like `td`, none of them can have a shadow root. */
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
  const shadowRoot = isStructural || tag === 'td' ? null : element.shadowRoot;
  if (shadowRoot) found.roots.push(shadowRoot);
  for (let child = (shadowRoot ?? element).firstElementChild; child; child = child.nextElementSibling) {
    walk(child, context, found, inShadow || shadowRoot !== null);
  }
}

export function readPage({ window, settings, wasPassword, secrets }: Source): Page {
  const { document } = window;
  const entries: Entry[] = [];
  const roots = [document];
  walk(document.documentElement, { ...ROOT, labels: new Map() }, { entries, roots }, false);
  const modal = findModal(document, entries);
  return { window, settings, wasPassword, secrets, entries, roots, modal };
}

const controls = /* @__PURE__ */ new WeakMap<Entry[], Control[]>();

/** The page's fields, visible or not. They are worked out once for each read. */
export function controlsIn({ entries, settings }: Page): Control[] {
  const found = controls.get(entries) ?? collectControls(specialIn(entries), Boolean(settings.discover));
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
