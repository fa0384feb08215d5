import { attribute, isAction, isNavItem, isOperable, keyword, type Entry } from '../../dom/entry.js';
import { containerId, idOf, operationOf } from '../../dom/ids.js';
import { isReachable, isVisible, type Page } from '../page.js';

export interface Row {
  entry: Entry;
  id: string | undefined;
  actions: Entry[];
}

export interface Table {
  id: string;
  /** The table, or the first record of a list. */
  entry: Entry;
  head?: Entry;
  rows: Row[];
  /** A `list` is made of records outside any table. A `plain` table has no contract. */
  kind?: 'list' | 'plain';
}

/** How many rows a table or a list says that it has. Negative if it says that it does not know, and NaN if it says nothing. */
export function declaredTotal({ entry, kind, head }: Table): number {
  if (entry.contract.totalRows !== undefined) return entry.contract.totalRows;
  if (kind === 'list') return Number(attribute(entry, 'aria-setsize'));
  // `aria-rowcount` counts the heading too.
  return Number(attribute(entry, 'aria-rowcount')) - (head ? 1 : 0);
}

const isHead = ({ element }: Entry) =>
  element.parentElement?.localName === 'thead' ||
  [...element.children].every((cell) => cell.matches('th,[role=columnheader]'));

/** Groups the records outside tables by type, section and the record around them. Two or more make a list. */
function collectLists(entries: Entry[]): Table[] {
  const groups = new Map<string, Table>();
  // A record's entry starts a new `recordIds`, which everything inside it shares.
  const met = new Set<Entry['recordIds']>();
  for (const entry of entries) {
    const { recordIds, entity, entityId: id, section } = entry;
    if (entry.row || recordIds.length === 0 || met.has(recordIds)) continue;
    met.add(recordIds);
    if (entry.contract.entityId === undefined || isOperable(entry) || !isVisible(entry)) continue;
    const key = JSON.stringify([entity, section, recordIds.slice(0, -1)]);
    const list = groups.get(key) ?? { id: entity ?? section ?? 'list', entry, rows: [], kind: 'list' };
    groups.set(key, list);
    list.rows.push({ entry, id, actions: [] });
  }

  // A list inside a listed record is part of that record's text.
  const listed = new Set<string>();
  return [...groups.values()].filter(({ entry: { recordIds }, rows }) => {
    const isNested = recordIds.some((_, depth) => depth && listed.has(recordIds.slice(0, depth).join()));
    if (isNested || rows.every(({ id }) => id === rows[0]?.id)) return false;
    for (const row of rows) listed.add(row.entry.recordIds.join());
    return true;
  });
}

/**
 * Sorts the page's rows into tables, and its actions into those of a row and the rest.
 * `withText` adds plain tables and lists of records.
 */
export function collectTables(
  page: Page,
  entries: Entry[],
  withText?: boolean,
): { tables: Table[]; actions: Entry[] } {
  const tables = new Map<Entry | undefined, Table>();
  const lists = withText ? collectLists(entries) : [];
  const rows = new Map<unknown, Row>(
    lists.flatMap((list) => list.rows.map((row) => [row.entry.recordIds, row] as const)),
  );
  const actions: Entry[] = [];

  for (const entry of entries) {
    if (entry.table === entry && isReachable(page, entry))
      tables.set(entry, { id: containerId(entry) ?? entry.entity ?? 'table', entry, rows: [] });
    const table = entry.row === entry && tables.get(entry.table);
    if (table && isVisible(entry)) {
      const id = entry.contract.entityId;
      if (id === undefined && table.rows.length === 0 && isHead(entry)) table.head = entry;
      else {
        const row = { entry, id, actions: [] };
        rows.set(entry, row);
        table.rows.push(row);
      }
    }
    // A link whose id ends with its record's id is the same operation on every row.
    const isRowLink = withText && isNavItem(entry) && operationOf(entry) !== idOf(entry);
    if (!isAction(entry) && !isRowLink) continue;
    const row = rows.get(entry.row ?? entry.recordIds);
    // On a hand-written page the id may be on the buttons alone.
    if (row && entry.entityId !== row.entry.entityId) row.id ??= entry.entityId;
    if (row?.id !== undefined && entry.entityId === row.id) row.actions.push(entry);
    else actions.push(entry);
  }

  let plain = 0;
  for (const table of tables.values()) {
    // Where rows are records, one that is not is a spacer, a footer or an "empty" notice.
    const { entry, head } = table;
    const { entity, role, totalRows } = entry.contract;
    const records = table.rows.filter(({ id }) => id !== undefined);
    if (records.length > 0 || totalRows === 0) table.rows = records;
    else if (role ?? entity) continue;
    // One with no headings is a layout, or a list of pairs, and is read as prose.
    else if (
      !withText ||
      !head ||
      !table.rows[0] ||
      /^(presentation|none)$/.test(keyword(entry, 'role') ?? '')
    )
      tables.delete(entry);
    else Object.assign(table, { kind: 'plain', id: containerId(entry) ?? `table-${++plain}` });
  }
  return { tables: [...tables.values(), ...lists], actions };
}
