import type { Entry } from '../dom/entry.js';
import type { Page } from '../read/page.js';
import { isFailedRegion, rowsOf } from '../read/regions.js';
import { isAlert, statuses, type Status } from '../read/statuses.js';

/** For each region, a function that says whether its failure still stands. */
const failures = /* @__PURE__ */ new WeakMap<Element, () => boolean>();

/**
 * A region with only `aria-busy` has no state that keeps its failure, so it is kept here for later calls. It stands
 * until the region loads again, or takes its own alert away. One that was not seen to load may never be, so its failure
 * goes with any alert.
 */
export function rememberFailure({ window }: Page, region: Element, alert: Element, hasLoaded = true): void {
  const goesWithAlert = !hasLoaded || region.contains(alert);
  const observer = new window.MutationObserver(() => {
    failures.delete(region);
    observer.disconnect();
  });
  observer.observe(region, { attributeFilter: ['aria-busy'] });
  failures.set(region, () => !goesWithAlert || (alert.isConnected && alert.textContent !== ''));
}

/**
 * A search can fail so fast that its list never says that it loads. The signs are then the old rows, and an alert: a
 * new one, or one in the list's section, which a second failure leaves as it is. Gives the message, if that happened.
 */
export function unansweredSearch(
  before: Page,
  now: Page,
  loaded: Set<Node>,
  [newAlert]: Status[],
): string | undefined {
  const alerts = statuses(now).filter(isAlert);
  if (alerts.length === 0) return undefined;
  const idsIn = (page: Page, region: Entry) =>
    String([
      ...new Set(rowsOf(page, region).map(({ entityId, row }) => entityId ?? row?.element.textContent)),
    ]);
  for (const region of now.entries) {
    if (region.table !== region && !region.element.hasAttribute('aria-busy')) continue;
    if ([...loaded].some((each) => each.contains(region.element))) continue;
    const ids = idsIn(now, region);
    if (ids === '' || ids !== idsIn(before, region)) continue;
    if (newAlert) {
      rememberFailure(now, region.element, newAlert.entry.element, false);
      return newAlert.message;
    }
    const old = alerts.find(({ entry }) => entry.section !== undefined && entry.section === region.section);
    if (old) return `The rows did not change, and an alert beside them says: ${old.message}`;
  }
  return undefined;
}

export const hasFailedToLoad = (entry: Entry): boolean =>
  isFailedRegion(entry) || (failures.get(entry.element)?.() ?? false);
