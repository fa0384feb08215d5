import type { Entry } from '../dom/entry.js';
import type { Page } from '../read/page.js';
import { isFailedRegion, rowsOf } from '../read/regions.js';
import { isAlert, statuses, type Status } from '../read/statuses.js';

/** What a step saw of the page's regions. */
export interface Loads {
  page: Page;
  /** The regions that loaded during the step. */
  loaded: Set<Node>;
  /** The alerts that appeared during the step. */
  newAlerts: Status[];
  /** If the step was a search, the page just before it was typed. */
  unsearched: Page | undefined;
}

/** For each region, a function that says whether its failure still stands. */
const failures = /* @__PURE__ */ new WeakMap<Element, () => boolean>();

/**
 * Remembers a failure for later calls, since the region has no `error` state. It is cleared when the region loads again
 * or removes its own alert. If the region never showed that it was loading, it is cleared when the alert goes.
 */
function remember({ page, loaded }: Loads, region: Element, alert: Element) {
  const goesWithAlert = !loaded.has(region) || region.contains(alert);
  const observer = new page.window.MutationObserver(() => {
    failures.delete(region);
    observer.disconnect();
  });
  observer.observe(region, { attributeFilter: ['aria-busy'] });
  failures.set(region, () => !goesWithAlert || (alert.isConnected && alert.textContent !== ''));
}

export const alertIn = (region: Entry, alerts: Status[]): Status | undefined =>
  alerts.find(({ entry }) => region.element.contains(entry.element));

const rowKeys = (page: Page, region: Entry) =>
  String([...new Set(rowsOf(page, region).map(({ entityId, row }) => entityId ?? row?.element.textContent))]);

/** Whether a search left a list as it was. A search can fail so fast that its list never says that it loads. */
function isUnanswered({ page, loaded, unsearched }: Loads, region: Entry): boolean {
  const isList = region.table === region || region.element.hasAttribute('aria-busy');
  if (!unsearched || !isList || [...loaded].some((each) => each.contains(region.element))) return false;
  const keys = rowKeys(page, region);
  return keys !== '' && keys === rowKeys(unsearched, region);
}

/**
 * The message of a failed load that is reported only by an alert. A new alert counts for the list that contains it, and
 * after a search for any list that loaded or stayed unchanged. An old alert in an unchanged list's section counts too,
 * since a second failure would look the same.
 */
export function failureInAlert(loads: Loads): string | undefined {
  const { page, loaded, newAlerts, unsearched } = loads;
  // Old alerts matter only after a search.
  const alerts = unsearched ? statuses(page).filter(isAlert) : newAlerts;
  if (alerts.length === 0) return undefined;
  let message: string | undefined;
  for (const region of page.entries) {
    const hasLoaded = loaded.has(region.element) && !region.contract.state && rowsOf(page, region).length > 0;
    if (!hasLoaded && !isUnanswered(loads, region)) continue;
    const alert = alertIn(region, newAlerts) ?? (unsearched && newAlerts[0]);
    if (alert) remember(loads, region.element, alert.entry.element);
    const old = alerts.find(({ entry }) => entry.section !== undefined && entry.section === region.section);
    message ??= alert?.message;
    if (old && !hasLoaded)
      message ??= `The rows did not change, and an alert beside them says: ${old.message}`;
  }
  return message;
}

export const hasFailedToLoad = (entry: Entry): boolean =>
  isFailedRegion(entry) || (failures.get(entry.element)?.() ?? false);
