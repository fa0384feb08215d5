import { findUp, parentOf } from '@cortexui/contract/internal';
import type { Action } from '@cortexui/runtime';
import {
  clip,
  describeAction,
  isAction,
  isNavItem,
  isReachable,
  isRevealed,
  readPlainPage,
  screenEntry,
  stateOf,
  textOf,
  withRevealed,
  type Entry,
} from '@cortexui/runtime/internal';
import type { PaletteMessages } from './paletteMessages.js';

/** Something that the contract says can be done on the page. */
export interface Command {
  /** Identifies the action and its record across reads. */
  key: string;
  label: string;
  /** The name of the row or the card that it acts on, or empty text. */
  record: string;
  /** The name of the operation, as words. */
  words: string;
  isLink: boolean;
  isGuarded: boolean;
  /** Its control, or the control that reveals it. */
  element: Element;
  isRevealed: boolean;
  action: Action;
}

/** A record goes by its first cell, heading or link that has any text. */
function nameRecord({ element }: Entry) {
  const record = findUp(parentOf(element), (above) => above.hasAttribute('data-ai-entity-id'));
  if (!record) return '';
  const isButton = (child: Element) => child.localName === 'button';
  for (const part of [...record.querySelectorAll('th,td,h2,h3,h4,h5,h6,a,strong'), record]) {
    const text = part.closest('[data-ai-sensitive=true],[data-ai-hidden=true]') ? '' : textOf(part, isButton);
    if (text) return clip(text, 60);
  }
  return '';
}

/** The page's own actions come first, then its links, then those of rows, and last what only sorts, pages, selects or opens. */
function rankOf(entry: Entry, isOfRecord: boolean) {
  const opensOrSelects = entry.element.matches('[aria-haspopup=menu],[role=checkbox],[type=checkbox]');
  if ((opensOrSelects && !isRevealed(entry)) || entry.element.closest('thead,[data-total-pages]')) return 3;
  return isOfRecord ? 2 : isNavItem(entry) ? 1 : 0;
}

/** What a person could do now with the page's actions and links, including those behind a closed menu. */
export function readCommands(words: PaletteMessages): Command[] {
  const page = readPlainPage(window);
  const ownRecord = screenEntry(page)?.entityId;
  const ranked = withRevealed(page).flatMap((entry) => {
    if (!(isAction(entry) || isNavItem(entry)) || !isReachable(page, entry)) return [];
    const state = stateOf(entry);
    if (state === 'disabled' || state === 'loading' || (state === 'selected' && isNavItem(entry))) return [];

    const action = describeAction(page, entry);
    const { element } = entry;
    const isOfRecord = entry.recordIds.some((id) => id !== ownRecord);
    const isSort = entry.tag === 'button' && element.closest('thead th');
    const name = action.action.replace(/([a-z\d])([A-Z])|[-_.]+/g, '$1 $2').toLowerCase();
    // A menu leaves out the label of an item that only spells its name.
    const label = [action.action, ''].includes(action.label)
      ? name.replace(/^./, (first) => first.toUpperCase())
      : action.label;
    const command: Command = {
      key: JSON.stringify([action.id, action.entity, action.entityId, action.section]),
      label: isSort ? words.paletteSortBy(label) : label,
      record: isOfRecord ? nameRecord(entry) : '',
      words: name,
      isLink: isNavItem(entry),
      isGuarded: Boolean(action.confirmationRequired || action.approvalRequired),
      element,
      isRevealed: isRevealed(entry),
      action,
    };
    return { command, rank: rankOf(entry, isOfRecord) };
  });
  return ranked.toSorted((a, b) => a.rank - b.rank).map(({ command }) => command);
}
