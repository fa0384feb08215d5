import type { Runtime, Snapshot } from '../core/types.js';
import { unseen } from '../read/snapshot/unseen.js';
import { readForModel } from './generalTools.js';

type View = Partial<Snapshot> | undefined;

/** A snapshot shows a table's first rows. If rows were added at its end, as by a scroll, show those instead. */
function addLateRows(runtime: Runtime, seen: Snapshot, view: Partial<Snapshot>) {
  for (const table of view.tables ?? []) {
    const isSame = ({ id, section }: typeof table) => id === table.id && section === table.section;
    const offset = seen.tables?.find(isSame)?.totalRows;
    if (!offset || table.totalRows <= offset || table.rows.length > 0) continue;
    const later = readForModel(runtime, { offset });
    const { columns = [], rows = [], rowActions } = later.tables?.find(isSame) ?? {};
    if (rows.length === 0) continue;
    Object.assign(table, { columns, rows }, rowActions && { rowActions });
    const isCount = (notice: string) => notice.includes(` rows of ${table.id}: pass `);
    view.omitted = [
      `The rows of ${table.id} here are the new ones, from offset ${offset}.`,
      ...(later.omitted ?? []).filter(isCount),
      ...(view.omitted ?? []).filter(
        (notice) => !isCount(notice) && !notice.includes(` of ${table.id} are unchanged`),
      ),
    ];
  }
}

/**
 * Reads the screen, and works out what is new on it for a caller who has read `seen`, or else what holds `query`.
 * `now` is what the caller knows afterwards.
 */
export function readView(runtime: Runtime, seen: Snapshot, query?: string): { now: Snapshot; view: View } {
  if (query) return { now: seen, view: readForModel(runtime, { query }) };
  const now = readForModel(runtime);
  // A copy, since the caller may change its result.
  const view = unseen(seen, structuredClone(now));
  if (view) addLateRows(runtime, seen, view);
  return { now, view };
}
