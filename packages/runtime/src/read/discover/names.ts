import { childrenOf } from '../../dom/children.js';
import { isTrue, type Entry } from '../../dom/entry.js';
import { textOf } from '../../dom/text.js';

const MOST_WORDS = 6;

/** An action name from a label: "Add task" gives `add-task`. */
export const toName = (label: string): string | undefined =>
  label
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.slice(0, MOST_WORDS)
    .join('-');

/** A row's control without the row's own words, so that "Delete Ann" and "Delete Bob" are one action. */
export function withoutRecordText(label: string, { element, holder }: Entry, isLink: boolean): string {
  let rest = label;
  for (const cell of holder ? childrenOf(holder) : []) {
    // The cell that holds a button says only what the button does. A link in a cell is usually the record's name.
    const isOwn = cell.contains(element);
    const text =
      isOwn && (!isLink || /^(edit|view|open|delete|remove)$/i.test(label)) ? '' : cell.textContent.trim();
    if (text.length > 1 && rest.includes(text) && (isOwn || rest !== text)) rest = rest.replace(text, '');
  }
  return rest.trim() || (isLink ? 'Open' : '');
}

/** The largest part of the page that holds this control and none of its twins: its card, or its item of a list. */
export function itemsOf(twins: Entry[]): Element[] {
  const counts = new Map<Element, number>();
  for (const { element } of twins)
    for (let above = element.parentElement; above; above = above.parentElement)
      counts.set(above, (counts.get(above) ?? 0) + 1);
  return twins.map(({ element }) => {
    let item = element;
    while (item.parentElement && counts.get(item.parentElement) === 1) item = item.parentElement;
    return item;
  });
}

/** The control of a record whose menu is open, and that menu. The menu is usually rendered far from its row. */
export function findOpenMenu(entries: Entry[]): { opener: Entry; menu: Element } | undefined {
  const opener = entries.find(
    (entry) => entry.holder && isTrue(entry, 'aria-expanded') && entry.names.includes('aria-haspopup'),
  );
  if (!opener) return undefined;
  const { ownerDocument, id } = opener.element;
  const menu =
    ownerDocument.getElementById(opener.element.getAttribute('aria-controls') ?? '') ??
    [...ownerDocument.querySelectorAll('[role=menu]')].find(
      (each) => id && each.getAttribute('aria-labelledby') === id,
    );
  return menu ? { opener, menu } : undefined;
}

/** What tells a person, or a model, which record a handle stands for. */
export const recordText = (holder: Element): string =>
  textOf(holder, (child) => child.matches('button,[role=menu]'));
