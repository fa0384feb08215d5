import { needsPerson } from '@cortexui/contract/internal';
import {
  attribute,
  isNavItem,
  readPlainPage,
  screenEntry,
  stateOf,
  type Entry,
} from '@cortexui/runtime/internal';
import type { View } from './view.js';
import type { Link } from './reading.js';
import { readRecords } from './records.js';

/** Loading its address is all that it takes to run a link that is an action, so its name must promise a page. */
const OPENS = /^(\w+\.)?(open|view|show|go[-_]to)([-_]|$)/;
/** A link that saves a file, or that a script sends with another method than GET. */
const NOT_A_VISIT = '[download],[data-method],[data-turbo-method]';
const SIGNS_OUT = /(^|[^a-z])(log|sign)[-_]?(out|off)($|[^a-z])/i;

function onlyNavigates(entry: Entry) {
  const { action, actionType = isNavItem(entry) ? 'navigate' : undefined, approvalRequired } = entry.contract;
  return (
    (actionType === 'navigate' || (actionType === 'read' && isNavItem(entry))) &&
    (action === undefined || OPENS.test(action)) &&
    !entry.element.matches(NOT_A_VISIT) &&
    !(entry.guarded || entry.needsApproval || needsPerson(entry.contract) || approvalRequired)
  );
}

/** Where the page's navigation items lead, on its own origin. */
export function readLinks(window: View): Link[] {
  const { document, location } = window;
  const page = readPlainPage(window);
  const records = readRecords(page, screenEntry(page));

  return page.entries.flatMap((entry) => {
    if (entry.hidden || !onlyNavigates(entry) || stateOf(entry) === 'disabled') return [];
    // Further pages of a list show more records, and no more of the UI.
    if (entry.element.closest('[data-total-pages]')) return [];
    const anchor = entry.element.closest('a[href]') ?? entry.element.querySelector('a[href]');
    const isOwn = anchor === entry.element;
    if (!isOwn && anchor?.matches(`[data-ai-role],[data-ai-action],[axag-intent],${NOT_A_VISIT}`)) return [];
    const href = isOwn ? (attribute(entry, 'href') ?? '') : anchor?.getAttribute('href');
    if (!href || !URL.canParse(href, document.baseURI)) return [];

    const url = new URL(href, document.baseURI);
    if (url.origin !== location.origin || !/^https?:$/.test(url.protocol)) return [];
    if (SIGNS_OUT.test(url.pathname + url.search + url.hash)) return [];
    // `#/orders` is a route. `#orders` is one only if it is for this page, and no element there has that id.
    const isRoute =
      /^#[/!]/.test(url.hash) ||
      (url.pathname === location.pathname && !document.getElementById(url.hash.slice(1)));
    if (!isRoute || url.hash === '') url.hash = '';
    return { url: url.href, recordIds: records.idsAt(entry), repeats: entry.recordIds.length > 0 };
  });
}
