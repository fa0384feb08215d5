import { entryAt, keyword, specialIn, type Entry } from '../dom/entry.js';
import { contentOf } from '../dom/text.js';
import { isVisible, type Page } from './page.js';
import { isInSight } from './screen.js';

export interface Status {
  entry: Entry;
  message: string;
}

const hasStatusRole = (entry: Entry) =>
  entry.contract.role === 'status' || /^(alert|status)$/.test(keyword(entry, 'role') ?? '');

const isLive = (entry: Entry) =>
  (keyword(entry, 'aria-live') ?? (keyword(entry, 'role') === 'log' ? 'polite' : 'off')) !== 'off';

/** A log of one pixel is where widgets echo each key for screen readers: "85", "2 options available". */
const isEcho = (entry: Entry) =>
  keyword(entry, 'role') === 'log' && entry.element.getBoundingClientRect().width === 1;

/** A live region that contains these is a part of the page, or a container of statuses, and not itself a message. */
const NO_MESSAGE =
  'table,form,[aria-modal=true],[role=status],[role=alert],[data-ai-role]:not([data-ai-role=action])';

/** A live region that is a list, as a stack of toasts is, holds one message in each item. */
function messagesOf(entry: Entry): Entry[] {
  if (hasStatusRole(entry)) return [entry];
  if (entry.element.querySelector(NO_MESSAGE)) return [];
  const items = [...entry.element.querySelectorAll('li:not(li li)')];
  return items.length > 0 ? items.map(entryAt).filter(isVisible) : [entry];
}

/** The status messages in sight. */
export function statuses(page: Page): Status[] {
  const found: Status[] = [];
  for (const region of specialIn(page.entries)) {
    if ((!hasStatusRole(region) && !isLive(region)) || isEcho(region)) continue;
    if (!isInSight(page, region) || found.at(-1)?.entry.element.contains(region.element)) continue;
    for (const entry of messagesOf(region)) {
      const message = contentOf(entry, (child) => child.localName === 'button');
      if (message) found.push({ entry, message });
    }
  }
  return found;
}

export const isAlert = ({ entry }: Status): boolean =>
  entry.contract.state === 'error' ||
  (entry.contract.state !== 'success' &&
    (keyword(entry, 'role') === 'alert' || keyword(entry, 'aria-live') === 'assertive'));
