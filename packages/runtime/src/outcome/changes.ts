import { defined } from '../core/defined.js';
import type { Changes } from '../core/types.js';
import { isAction, stateOf } from '../dom/entry.js';
import { operationOf } from '../dom/ids.js';
import { isReachable, type Page } from '../read/page.js';
import { modalId, screenContext } from '../read/screen.js';
import { statuses, type Status } from '../read/statuses.js';

const MOST_ACTIONS = 20;
const MOST_STATUSES = 5;

/** The facts to compare, copied now because the page's elements keep changing. */
function digest(page: Page) {
  const actions = new Set<string>();
  for (const entry of page.entries) {
    if (!isAction(entry)) continue;
    const name = operationOf(entry);
    if (!actions.has(name) && isReachable(page, entry) && stateOf(entry) !== 'disabled') actions.add(name);
  }
  return { ...screenContext(page), modal: modalId(page), actions };
}

/** Takes note of the screen, in order to say later what has changed on it. */
export function watchChanges(start: Page) {
  const before = digest(start);
  const told = new Map(statuses(start).map(({ entry, message }) => [entry.element, message]));
  // A live region that is emptied and refilled with the same text counts as a new message.
  const forget = (records: MutationRecord[]) => {
    for (const element of told.keys())
      if (records.some(({ target }) => element.contains(target))) told.delete(element);
  };
  const observer = new start.window.MutationObserver(forget);
  for (const element of told.keys())
    observer.observe(element, { subtree: true, childList: true, characterData: true });

  function newStatuses(page: Page): Status[] {
    forget(observer.takeRecords());
    return statuses(page).filter(({ entry, message }) => told.get(entry.element) !== message);
  }

  /** `said` is the outcome's own message, which is not repeated as a status. */
  function changes(page: Page, said: string | undefined): Changes | undefined {
    const after = digest(page);
    let omitted = 0;
    const some = (items: string[], most: number) => {
      omitted += Math.max(0, items.length - most);
      return items.length > 0 ? items.slice(0, most) : undefined;
    };
    const changed = <Key extends keyof typeof before>(key: Key, from = after) =>
      before[key] === after[key] ? undefined : from[key];
    const messages = new Set(newStatuses(page).map(({ message }) => message));

    const all = defined({
      screen: changed('screen'),
      entityId: changed('entityId') ?? undefined,
      modalOpened: changed('modal'),
      modalClosed: changed('modal', before),
      statuses: some(
        [...messages].filter((message) => message !== said),
        MOST_STATUSES,
      ),
      actions: some(
        [...after.actions].filter((name) => !before.actions.has(name)),
        MOST_ACTIONS,
      ),
      omitted: omitted || undefined,
    });
    return Object.keys(all).length > 0 ? all : undefined;
  }

  return { newStatuses, changes, stop: () => observer.disconnect() };
}
