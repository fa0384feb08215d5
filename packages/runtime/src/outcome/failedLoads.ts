import type { Entry } from '../dom/entry.js';
import type { Page } from '../read/page.js';
import { isFailedRegion } from '../read/regions.js';

/** For each region, a function that says whether its failure still stands. */
const failures = /* @__PURE__ */ new WeakMap<Element, () => boolean>();

/**
 * A region with only `aria-busy` has no state that keeps its failure, so it is kept here for later calls. It stands
 * until the region loads again, or takes its own alert away. One that was not seen to load may never be, so its failure
 * goes with any alert.
 */
export function rememberFailure({ window }: Page, region: Element, alert: Element, hasLoaded: boolean): void {
  const goesWithAlert = !hasLoaded || region.contains(alert);
  const observer = new window.MutationObserver(() => {
    failures.delete(region);
    observer.disconnect();
  });
  observer.observe(region, { attributeFilter: ['aria-busy'] });
  failures.set(region, () => !goesWithAlert || (alert.isConnected && alert.textContent !== ''));
}

export const hasFailedToLoad = (entry: Entry): boolean =>
  isFailedRegion(entry) || (failures.get(entry.element)?.() ?? false);
