import { readContract } from '@cortexui/contract';
import { isRendered, styleOf } from '@cortexui/contract/internal';
import { attribute, entryAt, type Entry } from './entry.js';

export const REDACTED = '[redacted]';

const SILENT = /^(script|style|template|noscript|input|select|textarea)$/;
const BLOCK = /^(div|p|br|li|t[dhr]|d[dt]|h\d|button)$/;
const UNTIDY = /^ | $| {2}|[^\S ]/;

/** Decides which elements to leave out of a text. */
export type Skip = (element: Element) => boolean;

const isUnseen: Skip = (element) =>
  element.matches('[aria-hidden=true i]') || (element.localName !== 'title' && !isRendered(element));

export function collapse(text: string): string {
  return UNTIDY.test(text) ? text.replace(/\s+/g, ' ').trim() : text;
}

/** Whether a style sets an element apart from the text beside it, as in a flex row. */
const isBox = (node: Node | undefined) =>
  node?.nodeType === 1 && !/^(inline|contents|ruby|)$/.test(styleOf(node as Element)?.display ?? '');

function gather(element: Element, skip: Skip): string {
  const assigned = (element as HTMLSlotElement).assignedNodes?.();
  let text = '';
  let last: Node | undefined;
  function add(part: string, node: Node) {
    if (!part) return;
    // Styles are slow to read, so they are asked only where two words would run together.
    const isJoined = /^[\p{L}\d]{2}$/u.test(text.slice(-1) + part.charAt(0));
    text += isJoined && (isBox(node) || isBox(last)) ? ` ${part}` : part;
    last = node;
  }
  for (const node of assigned?.length ? assigned : (element.shadowRoot ?? element).childNodes) {
    if (node.nodeType === 3) add(node.nodeValue ?? '', node);
    if (node.nodeType !== 1) continue;

    const child = node as Element;
    const { hidden, sensitive } = readContract(child);
    if (hidden || SILENT.test(child.localName) || skip(child)) continue;
    const part = sensitive
      ? REDACTED
      : (child.getAttribute('aria-label') ?? child.getAttribute('alt') ?? gather(child, skip));
    add(BLOCK.test(child.localName) ? ` ${part} ` : part, child);
  }
  return text;
}

/** The text that a person sees in an element, less what is hidden from agents or sensitive. */
export function textOf(element: Element, skip?: Skip): string {
  const isPlain = !element.firstElementChild && !element.shadowRoot;
  if (isPlain) return collapse(element.textContent);
  // If the element itself is invisible, as a label or a note may be, read all of its text.
  const isShown = isRendered(element);
  return collapse(gather(element, (child) => (isShown && isUnseen(child)) || Boolean(skip?.(child))));
}

/** An element's text as content: redacted if it is sensitive. */
export function contentOf(entry: Entry, skip?: Skip): string {
  return entry.sensitive ? REDACTED : textOf(entry.element, skip);
}

/** The text of elements that describe `subject` from elsewhere, which may be hidden or sensitive when it is not. */
export function borrowedText(
  subject: Entry,
  sources: Iterable<Element | null>,
  skip?: Skip,
): string | undefined {
  const parts = [...sources].map((source) => {
    const entry = source && entryAt(source);
    if (!entry || entry.hidden) return '';
    const isSecret =
      entry.sensitive && (!subject.sensitive || (entry.contract.sensitive && entry.field !== entry));
    return isSecret ? REDACTED : textOf(source, skip);
  });
  return collapse(parts.join(' ')) || undefined;
}

/** The text of the elements that an attribute such as `aria-labelledby` points to. */
export function referencedText(entry: Entry, name: string): string | undefined {
  const ids = attribute(entry, name);
  if (!ids) return undefined;
  const root = entry.element.getRootNode() as Document;
  return borrowedText(
    entry,
    ids.split(/\s+/).map((id) => root.getElementById(id)),
  );
}

/** A name given by the contract or by ARIA, as opposed to one taken from content. */
export function givenName(entry: Entry): string | undefined {
  return entry.contract.label ?? referencedText(entry, 'aria-labelledby') ?? attribute(entry, 'aria-label');
}

/** The element's own `labels` searches its whole document, which would make a long list quadratic. */
export function labelElements({ element, labels }: Entry): Element[] {
  if (!labels || element.getRootNode() !== element.ownerDocument)
    return [...((element as HTMLInputElement).labels ?? [])];
  const candidates = new Set([element.closest('label') ?? [], labels.get(element.id) ?? []].flat());
  return [...candidates].filter((label) => (label as HTMLLabelElement).control === element);
}

export function labelsOf(entry: Entry): string | undefined {
  return borrowedText(entry, labelElements(entry));
}

/** `data-ai-label`, or else the accessible name, of an action or a navigation item. */
export function nameOf(entry: Entry): string {
  if (entry.sensitive) return entry.contract.label ?? REDACTED;
  const isInput = entry.tag === 'input';
  const isButton = isInput && /^(submit|button|reset)$/.test((entry.element as HTMLInputElement).type);
  return (
    givenName(entry) ??
    ((isButton ? attribute(entry, 'value') : !SILENT.test(entry.tag) && textOf(entry.element)) ||
      (labelsOf(entry) ?? attribute(entry, 'alt') ?? attribute(entry, 'title') ?? ''))
  );
}
