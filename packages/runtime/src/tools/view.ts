import type { Runtime, Snapshot } from '../core/types.js';
import { unseen } from '../read/snapshot/unseen.js';
import { readForModel } from './generalTools.js';

type View = Partial<Snapshot> | undefined;

/** A read shows a table's first rows. When it has grown at its end, as a scroll makes it, the new rows are the news. */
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

/** Reads the screen, and works out what is new on it for a caller who has read `seen`. */
export function readView(runtime: Runtime, seen: Snapshot | undefined): { now: Snapshot; view: View } {
  const now = readForModel(runtime);
  // A copy, since the caller may change its result.
  const view = unseen(seen, structuredClone(now));
  if (seen && view) addLateRows(runtime, seen, view);
  return { now, view };
}
