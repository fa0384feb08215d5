import { dispatch, SELECTION_EVENT, type SelectionAccess } from '@cortexui/contract/internal';
import { isAction, isInput, isNavItem, isTrue, keyword, stateOf, type Entry } from '../dom/entry.js';
import { containerId } from '../dom/ids.js';
import { nativeOf } from '../widgets/control.js';
import type { Page } from './page.js';

/** A part of the page that loads what it shows, as opposed to a control or a status that runs. */
function isContainer(entry: Entry): boolean {
  const isControl = isAction(entry) || isNavItem(entry) || isInput(entry) || entry.field === entry;
  const isStatus =
    entry.contract.role === 'status' || /^(status|progressbar)$/.test(keyword(entry, 'role') ?? '');
  return !isControl && !isStatus && entry.form !== entry;
}

export const isBusyRegion = (entry: Entry): boolean =>
  (entry.contract.state === 'loading' || isTrue(entry, 'aria-busy')) && isContainer(entry);

/** A record in the state `error`, such as a failed job, has not failed to load. */
export function isFailedRegion(entry: Entry): boolean {
  const { state, role, section, screen } = entry.contract;
  if (state !== 'error' || !isContainer(entry)) return false;
  return entry.table === entry || Boolean(section ?? screen) || role === 'screen' || role === 'section';
}

export const regionName = (entry: Entry): string =>
  containerId(entry) ?? entry.contract.screen ?? entry.section ?? entry.entity ?? entry.tag;

/** Whether an element is a row or a repeating record of a region around it, or lies in one. */
export const isInRowsOf = (region: Entry, entry: Entry): boolean =>
  (entry.row !== undefined && entry.row.element !== region.row?.element) ||
  entry.recordIds.length > region.recordIds.length;

export const rowsOf = (page: Page, region: Entry): Entry[] =>
  page.entries.filter((entry) => isInRowsOf(region, entry) && region.element.contains(entry.element));

export function isSelected(entry: Entry): boolean {
  if (entry.tag === 'input') return nativeOf(entry).type === 'checkbox' && nativeOf(entry).checked;
  return !isNavItem(entry) && stateOf(entry) === 'selected';
}

/** What a table says of its selection, which may reach rows that it does not render. */
export function selectionOf({ element }: Entry): SelectionAccess {
  const access: SelectionAccess = {};
  dispatch(element, SELECTION_EVENT, access);
  return access;
}
