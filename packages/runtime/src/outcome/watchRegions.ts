import type { Call } from '../core/call.js';
import { flush, waitWhile } from '../core/waiting.js';
import { entryAt, type Entry } from '../dom/entry.js';
import { isReachable, type Page } from '../read/page.js';
import { isBusyRegion, isFailedRegion, regionName, rowsOf } from '../read/regions.js';
import type { Status } from '../read/statuses.js';
import type { Evidence } from './decide.js';
import { alertIn, failureInAlert } from './failedLoads.js';

const busyIn = (page: Page) =>
  page.entries.filter((entry) => isBusyRegion(entry) && isReachable(page, entry));

/** The rows and records on the page, as something to compare. */
const recordsOf = (page: Page) =>
  String(page.entries.flatMap((entry) => entry.contract.entityId ?? (entry.row === entry ? '' : [])));

function messageOf(failed: Entry, newAlerts: Status[]): string {
  const alert = alertIn(failed, newAlerts) ?? newAlerts[0];
  return (
    failed.contract.result?.replace(/^error:|^success$/, '') ||
    alert?.message ||
    `"${regionName(failed)}" failed to load.`
  );
}

/** Follows the regions that are or become busy during a step. */
export function watchRegions(call: Call, page: () => Page) {
  const start = page();
  const wereBusy = busyIn(start);
  /** The regions that the step waits for, and those whose state has changed. */
  const followed = new Set<Node>();
  const note = (records: MutationRecord[]) => records.forEach(({ target }) => followed.add(target));
  const observer = new start.window.MutationObserver(note);
  for (const each of start.roots)
    observer.observe(each, { subtree: true, attributeFilter: ['data-ai-state', 'aria-busy'] });

  /**
   * The busy regions to wait for. One that was busy before the step is skipped, unless it holds rows or the step's
   * control.
   */
  function toWaitFor(touched: Element[]): Entry[] {
    note(observer.takeRecords());
    const now = page();
    const regions = busyIn(now).filter(
      (region) =>
        followed.has(region.element) ||
        !wereBusy.some(({ element }) => element === region.element) ||
        region.table === region ||
        touched.some((element) => region.element.contains(element)) ||
        rowsOf(now, region).length > 0,
    );
    for (const { element } of regions) followed.add(element);
    return regions;
  }

  /** The page just before a search was typed. A load that began earlier is not the search's. */
  let unsearched = { page: start, busy: wereBusy };
  function beforeSearch() {
    unsearched = { page: page(), busy: busyIn(page()) };
  }

  /** Whether the page has begun to load, or changed its rows, since then. */
  const hasReacted = () =>
    recordsOf(page()) !== recordsOf(unsearched.page) ||
    busyIn(page()).some((region) => !unsearched.busy.some(({ element }) => element === region.element));

  async function untilLoaded(touched: Element[], signal: AbortSignal) {
    for (let regions; !signal.aborted && (regions = toWaitFor(touched)).length > 0; await flush()) {
      const elements = regions.map(({ element }) => element);
      await waitWhile(
        () => elements.every((each) => each.isConnected && isBusyRegion(entryAt(each))),
        elements,
        signal,
      );
    }
  }

  /** Waits for the regions, and says how they ended. `alerts` gives those that have appeared during the step. */
  async function end(touched: Element[], isSearch: boolean, alerts: () => Status[]): Promise<Evidence> {
    await call.timed((signal) => untilLoaded(touched, signal));
    const [busy] = toWaitFor(touched);
    const now = page();
    // A loading placeholder may have been replaced by the real region.
    const isReplaced = [...followed].some((region) => !region.isConnected);
    const failed = now.entries.find(
      (entry) =>
        isFailedRegion(entry) &&
        isReachable(now, entry) &&
        (followed.has(entry.element) ||
          (isReplaced && !start.entries.some(({ element }) => element === entry.element))),
    );
    const newAlerts = alerts();
    const inAlert = failureInAlert({
      page: now,
      loaded: followed,
      newAlerts,
      // A region that says it failed explains the alerts, so no other list is blamed for them.
      unsearched: isSearch && !failed ? unsearched.page : undefined,
    });
    return {
      busyRegion: busy && regionName(busy),
      regionError: failed ? messageOf(failed, newAlerts) : inAlert,
    };
  }

  return { beforeSearch, hasReacted, end, stop: () => observer.disconnect() };
}
