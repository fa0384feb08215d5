import { findUp } from '@cortexui/contract/internal';
import { refuse } from '../core/refusals.js';
import { quote } from '../core/quote.js';
import type { Outcome } from '../core/types.js';
import { contains, isNavItem, keyword, type Entry } from '../dom/entry.js';
import { hasFailedToLoad } from '../outcome/failedLoads.js';
import type { Page } from '../read/page.js';
import { isBusyRegion, isInRowsOf, isSelected, regionName, rowsOf, selectionOf } from '../read/regions.js';

/** Of the controls in a header row, only the box that selects all has to do with the rows. Sorting loads new ones. */
function isOnRow(page: Page, region: Entry, entry: Entry): boolean {
  // A row's menu lies elsewhere in the document, and names the row's record.
  if (entry.entityId !== undefined && entry.element.closest('[role=menu]'))
    return rowsOf(page, region).some((row) => row.entityId === entry.entityId && row.entity === entry.entity);
  if (region.element === entry.element || !contains(region, entry.element)) return false;
  // The region may itself be one row, or one record of a list.
  if (region.row === region || (region.contract.entityId !== undefined && region.recordIds.length > 0))
    return true;
  if (!isInRowsOf(region, entry)) return false;
  const isInHead = entry.element.closest('thead,[role=columnheader]') !== null;
  return !isInHead || keyword(entry, 'role') === 'checkbox' || keyword(entry, 'type') === 'checkbox';
}

/** Whether an action may work on the rows that are selected in a region. */
function isOnSelection(page: Page, region: Entry, entry: Entry, form: Entry | undefined): boolean {
  const { ids = [], actions } = selectionOf(region);
  if (actions?.contains(entry.element)) return true;
  if (ids.length === 0 && !rowsOf(page, region).some(isSelected)) return false;

  // Nothing marks a bulk action on a hand-written page, so any action near the rows counts, unless it is plainly none.
  const { action = '', actionType } = entry.contract;
  const isNear =
    region.section === undefined || entry.section === undefined || entry.section === region.section;
  const isHarmless =
    actionType === 'read' ||
    /retry|reload|refresh/i.test(action) ||
    entry.recordIds.length > region.recordIds.length ||
    findUp(entry.element, (above) => above.matches('thead,[role=alert]')) !== null ||
    (!entry.guarded &&
      (entry.modal !== undefined || (form !== undefined && !contains(form, region.element))));
  return isNear && !isHarmless;
}

/**
 * Refuses a step on the rows of a region that is loading or has failed to load: they are not the rows that were asked
 * for. `isAction` is false for a field, and `form` is the form that the action submits.
 */
export function refuseStaleRows(
  page: Page,
  entry: Entry,
  isAction: boolean,
  form?: Entry,
): Outcome | undefined {
  if (isNavItem(entry) || entry.contract.actionType === 'navigate') return undefined;
  const region = page.entries.find(
    (each) =>
      (isBusyRegion(each) || hasFailedToLoad(each)) &&
      !each.hidden &&
      // A dialog that a row has opened must stay usable, or nothing could close it.
      ((isOnRow(page, each, entry) && each.modal?.element === entry.modal?.element) ||
        (isAction && isOnSelection(page, each, entry, form))),
  );
  if (!region) return undefined;
  const name = quote(regionName(region));
  return isBusyRegion(region)
    ? refuse('busy', `${name} is loading, so its rows are out of date. Read the page again, then call again.`)
    : refuse('unavailable', `${name} failed to load, so its rows are out of date. Load it again first.`);
}
