import { inherit, needsPerson } from '@cortexui/contract/internal';
import { specialIn, stateOf, type Entry } from '../dom/entry.js';
import { isReachable, type Page } from './page.js';

/** An action that `data-ai-reveals` names. It has no element yet, so `element` is its opener's. */
export interface Revealed extends Entry {
  /** The control that shows it when triggered. */
  opener: Entry;
}

export const isRevealed = (entry: Entry): entry is Revealed => 'opener' in entry;

/** The actions behind a control. They belong to its record and section, and are disabled while it is. */
export function revealedBy(opener: Entry): Revealed[] {
  const { reveals = [], disabledReason } = opener.contract;
  const blocked = stateOf(opener) === 'disabled' && { state: 'disabled' as const, disabledReason };
  return reveals
    .filter(({ hidden }) => !hidden)
    .map((contract) => ({
      ...opener,
      ...inherit(contract, opener),
      opener,
      tag: '',
      names: [],
      contract: { label: contract.action, ...contract, ...blocked },
      guarded: opener.guarded || needsPerson(contract),
      needsApproval: opener.needsApproval || contract.approvalRequired,
    }));
}

/** The entries, each followed by the actions that it reveals, except for those that are already in reach. */
export function withRevealed(page: Page, entries = page.entries): Entry[] {
  const names = new Set<string | undefined>();
  for (const { contract } of specialIn(page.entries))
    contract.reveals?.forEach(({ action }) => names.add(action));
  if (names.size === 0) return entries;
  const keyOf = ({ contract, entityId, section }: Entry) => `${contract.action} ${section} ${entityId}`;
  const inReach = new Set(
    entries.filter((entry) => names.has(entry.contract.action) && isReachable(page, entry)).map(keyOf),
  );
  return entries.flatMap((entry) =>
    entry.contract.reveals
      ? [entry, ...revealedBy(entry).filter((each) => !inReach.has(keyOf(each)))]
      : entry,
  );
}
