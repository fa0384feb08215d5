import { defined } from '../core/defined.js';
import { isAction, stateOf, type Entry } from '../dom/entry.js';
import { operationOf } from '../dom/ids.js';
import { isReachable, type Page } from '../read/page.js';
import { modalId, screenContext, statuses } from '../read/screen.js';
import type { Changes } from '../core/types.js';

const MOST_ACTIONS = 20;
const MOST_STATUSES = 5;

/** Regions that are fetching what they show. */
export function loadingRegions(page: Page): Entry[] {
  return page.entries.filter(
    (entry) =>
      entry.contract.state === 'loading' &&
      /^(screen|section|table|modal)$/.test(entry.contract.role ?? '') &&
      isReachable(page, entry),
  );
}

/** What `changesBetween` compares. It is taken at once, because the elements in a page go on changing. */
export function digest(page: Page) {
  const actions = new Set<string>();
  for (const entry of page.entries) {
    if (!isAction(entry)) continue;
    const name = operationOf(entry);
    if (!actions.has(name) && isReachable(page, entry) && stateOf(entry) !== 'disabled') actions.add(name);
  }
  return {
    ...screenContext(page),
    modal: modalId(page),
    statuses: new Set(statuses(page).map(({ message }) => message)),
    actions,
    loading: new Set(loadingRegions(page).map(({ element }) => element)),
  };
}

type Digest = ReturnType<typeof digest>;

/** `said` is the outcome's own message, which is not repeated as a status. */
export function changesBetween(before: Digest, after: Digest, said: string | undefined): Changes | undefined {
  let omitted = 0;
  const added = (key: 'statuses' | 'actions', most: number) => {
    const items = [...after[key]].filter((item) => !before[key].has(item) && item !== said);
    omitted += Math.max(0, items.length - most);
    return items.length > 0 ? items.slice(0, most) : undefined;
  };
  const changed = <Key extends keyof Digest>(key: Key, from = after) =>
    before[key] === after[key] ? undefined : from[key];

  const changes = defined({
    screen: changed('screen'),
    entityId: changed('entityId') ?? undefined,
    modalOpened: changed('modal'),
    modalClosed: changed('modal', before),
    statuses: added('statuses', MOST_STATUSES),
    actions: added('actions', MOST_ACTIONS),
    omitted: omitted || undefined,
  });
  return Object.keys(changes).length > 0 ? changes : undefined;
}
