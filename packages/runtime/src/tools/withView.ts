import { defined, unlessEmpty } from '../core/defined.js';
import type { Outcome, Snapshot, SnapshotTable } from '../core/types.js';
import type { Plan } from './tool.js';

/** Says a state that most rows share once, in `rowStates`. A row then lists only where it differs. */
function shareStates(table: SnapshotTable): SnapshotTable {
  const { rows } = table;
  const isCommon = ([action, state]: [string, string]) =>
    rows.filter(({ states }) => states?.[action] === state).length > Math.max(2, rows.length * 0.6);
  const common = new Map(rows.flatMap(({ states = {} }) => Object.entries(states)).filter(isCommon));
  if (common.size === 0) return table;
  const idle = Object.fromEntries([...common.keys()].map((action) => [action, 'idle']));
  return {
    ...table,
    rowStates: Object.fromEntries(common),
    rows: rows.map((row) => {
      const own = Object.entries({ ...idle, ...row.states }).filter(
        ([action, state]) => common.get(action) !== state,
      );
      return defined({ ...row, states: own.length > 0 ? Object.fromEntries(own) : undefined });
    }),
  };
}

/** Removes from the view what the outcomes already say, and what it says twice. */
function tighten(view: Partial<Snapshot>, outcomes: Outcome[]): Partial<Snapshot> {
  const said = new Set(outcomes.flatMap(({ message, changes }) => [message, ...(changes?.statuses ?? [])]));
  return defined({
    ...view,
    // An error is kept, since only the view says that it is one.
    statuses: unlessEmpty(
      view.statuses?.filter(({ message, state }) => state === 'error' || !said.has(message)),
    ),
    actions: unlessEmpty(
      view.actions
        ?.filter(
          ({ action, state }) =>
            !state || !view.forms?.some((form) => form.action === action && form.state === state),
        )
        .map((each) =>
          each.id === `${each.action}-${each.entityId}` ? defined({ ...each, id: undefined }) : each,
        ),
    ),
    tables: view.tables?.map(shareStates),
  });
}

/** What the view should look for. After a step that went wrong, the caller needs all that is new instead. */
export function queryForView(plan: Plan, outcomes: Outcome[]): string | undefined {
  const wentWell = outcomes.every(({ status }) => status === 'success' || status === 'triggered');
  return wentWell && 'query' in plan ? plan.query : undefined;
}

/** Puts the view on the last outcome. */
export function withView(outcomes: Outcome[], whole: Partial<Snapshot> | undefined): Outcome[] {
  const view = tighten(whole ?? {}, outcomes);
  if (Object.keys(view).length === 0) return outcomes;
  return outcomes.map((outcome, index) => (index === outcomes.length - 1 ? { ...outcome, view } : outcome));
}
