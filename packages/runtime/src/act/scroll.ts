import { findUp, isRendered, styleOf } from '@cortexui/contract/internal';
import { refuse } from '../core/refusals.js';
import { listOf, quote } from '../core/quote.js';
import type { GuardRequest, Outcome } from '../core/types.js';
import { waitWhile } from '../core/waiting.js';
import { contains, type Entry } from '../dom/entry.js';
import { containerId } from '../dom/ids.js';
import { gate } from '../guard/gate.js';
import { describe } from '../read/describe.js';
import { isReachable, type Page } from '../read/page.js';
import { isBusyRegion } from '../read/regions.js';
import type { Acting } from './acting.js';

/** How long a list that shows no sign of loading gets to bring in more. */
const PATIENCE_MS = 1000;

const isItem = (entry: Entry) =>
  entry.row === entry || (entry.contract.entityId !== undefined && entry.recordIds.length > 0);

const namesOf = (entry: Entry) => [
  entry.table === entry ? (containerId(entry) ?? entry.entity ?? 'table') : undefined,
  entry.contract.section ?? (entry.contract.role === 'section' ? entry.section : undefined),
];

/** What an id stands for: a table or a section, or else the records of that type. With `null`, the page or its modal. */
function find(page: Page, id: string | null) {
  const region =
    id === null
      ? page.modal
      : page.entries.find((entry) => namesOf(entry).includes(id) && isReachable(page, entry));
  const items = page.entries.filter(
    (entry) =>
      isItem(entry) &&
      (region ? contains(region, entry.element) : id === null || entry.entity === id) &&
      isReachable(page, entry),
  );
  return { region, items };
}

function canScroll(element: Element): boolean {
  const { overflowY } = styleOf(element) ?? {};
  return element.scrollHeight > element.clientHeight + 1 && /auto|scroll/.test(overflowY ?? '');
}

/** Scrolls as far as the last item that is rendered, so that a windowed list skips none. With no item, to the bottom. */
function scrollOn(root: Element, last: Element | undefined): { scroller: Element; isAtBottom: boolean } {
  const { scrollingElement, documentElement } = root.ownerDocument;
  const whole = scrollingElement ?? documentElement;
  const inner = last
    ? undefined
    : [root, ...root.querySelectorAll('*')].find((each) => canScroll(each) && isRendered(each));
  const isWholeScrolling = root === documentElement && whole.scrollHeight > whole.clientHeight + 1;
  const scroller =
    (last ? findUp(last, canScroll) : isWholeScrolling ? whole : (inner ?? findUp(root, canScroll))) ?? whole;
  const from = scroller.scrollTop;
  last?.scrollIntoView?.({ block: 'start', inline: 'nearest', behavior: 'instant' });
  if (scroller.scrollTop <= from)
    scroller.scrollTo?.({
      top: last ? from + scroller.clientHeight : scroller.scrollHeight,
      behavior: 'instant',
    });
  // The browser sends its own event with the next frame, which a tab in the background never has.
  const { Event } = root.ownerDocument.defaultView ?? globalThis;
  (scroller === whole ? root.ownerDocument : scroller).dispatchEvent(
    new Event('scroll', { bubbles: scroller === whole }),
  );
  return { scroller, isAtBottom: scroller.scrollTop + scroller.clientHeight >= scroller.scrollHeight - 2 };
}

/** Brings in more of a windowed table, a list or the page. */
export function scroll(acting: Acting, given: string | null): Promise<Outcome | undefined> {
  const id = given?.trim() ?? null;
  function read() {
    const page = acting.page();
    const { region, items } = find(page, id);
    const subject = region ?? items[0];
    if (id !== null && !subject) {
      const names = page.entries
        .filter((entry) => isReachable(page, entry))
        .flatMap((entry) => [...namesOf(entry), isItem(entry) ? entry.entity : undefined]);
      return refuse(
        'not-found',
        `No table, section or list ${quote(id)}. Give null for the page, or one of: ${listOf(names.flatMap((name) => name ?? []))}.`,
      );
    }
    const base: GuardRequest = {
      type: 'scroll',
      id: id ?? '',
      action: null,
      label: id ?? '',
      section: region?.section ?? null,
      actionType: 'read',
    };
    const request = region
      ? describe(base, { ...region, guarded: false, needsApproval: false }, page, {})
      : base;
    return { page, request, element: region?.element, unseen: undefined, items };
  }

  return gate(acting, read, async ({ page, element, items }) => {
    const { documentElement } = page.window.document;
    const keyOf = (item: Entry) => item.contract.entityId ?? item.element.textContent;
    const seen = new Set(items.map(keyOf));
    const fresh = () =>
      new Set(
        find(acting.page(), id)
          .items.map(keyOf)
          .filter((key) => !seen.has(key)),
      ).size;
    const root = element ?? documentElement;
    const { scroller, isAtBottom } = scrollOn(root, items.at(-1)?.element);
    const [height, length] = [scroller.scrollHeight, root.textContent.length];
    const hasGrown = () =>
      fresh() > 0 ||
      (items.length === 0 && (scroller.scrollHeight > height || root.textContent.length > length));
    const isBusy = () =>
      acting
        .page()
        .entries.some(
          (entry) => isBusyRegion(entry) && (root.contains(entry.element) || contains(entry, root)),
        );

    acting.trace.did = 'scroll';
    acting.trace.touched.push(root);
    await acting.timed(async (signal) => {
      await waitWhile(() => !hasGrown() && !isBusy(), [root], signal, PATIENCE_MS);
      await waitWhile(() => !hasGrown() && isBusy(), [root], signal);
    });
    const count = fresh();
    const message = hasGrown()
      ? `${count > 0 ? `${count} more` : 'More'} came in. Scroll again for any more.`
      : isAtBottom
        ? 'The end is reached: nothing more came in.'
        : 'Nothing more came in yet. Scroll again to go further.';
    acting.trace.checked = { status: 'success', isAssumed: true, message };
    return undefined;
  });
}
