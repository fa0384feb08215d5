import { readContract } from '@cortexui/contract';
import { clip } from '../../core/bounds.js';
import { isAction, stateOf, type Entry } from '../../dom/entry.js';
import { containerId, operationOf } from '../../dom/ids.js';
import { isReachable, isVisible, type Page } from '../page.js';
import { contentOf, REDACTED, textOf } from '../../dom/text.js';
import type { SnapshotRow, SnapshotTable } from '../../core/types.js';
import type { Budget } from './budget.js';
import { cellReader } from './cells.js';
import { compactAction } from './compact.js';

interface Row {
  entry: Entry;
  id: string | undefined;
  actions: Entry[];
}

export interface Table {
  entry: Entry;
  head: Entry | undefined;
  rows: Row[];
}

/** Which rows to show. */
export interface View {
  matches: ((text: string) => boolean) | undefined;
  offset: number;
  limit: number;
}

const isHead = ({ element }: Entry) =>
  element.parentElement?.localName === 'thead' ||
  [...element.children].every((cell) => cell.matches('th,[role=columnheader]'));

/** Sorts the page's rows into tables, and its actions into those of a row and the rest. */
export function collectTables(page: Page, entries: Entry[]): { tables: Table[]; actions: Entry[] } {
  const tables = new Map<Entry | undefined, Table>();
  const rows = new Map<Entry | undefined, Row>();
  const actions: Entry[] = [];

  for (const entry of entries) {
    if (entry.table === entry && isReachable(page, entry))
      tables.set(entry, { entry, head: undefined, rows: [] });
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
    if (!isAction(entry)) continue;
    const row = rows.get(entry.row);
    // On a hand-written page the id may be on the buttons alone.
    if (row && entry.entityId !== row.entry.entityId) row.id ??= entry.entityId;
    if (row?.id !== undefined && entry.entityId === row.id) row.actions.push(entry);
    else actions.push(entry);
  }

  for (const table of tables.values()) {
    // Where rows are records, one that is not is a spacer, a footer or an "empty" notice.
    const { entity, role, totalRows } = table.entry.contract;
    const records = table.rows.filter(({ id }) => id !== undefined);
    if (records.length > 0 || totalRows === 0) table.rows = records;
    else if (!role && !entity) tables.delete(table.entry);
  }
  return { tables: [...tables.values()], actions };
}

export function describeTable(
  page: Page,
  { entry, head, rows }: Table,
  view: View,
  budget: Budget,
): SnapshotTable {
  const cellsOf = cellReader(entry);
  const byOperation = new Map<string, Entry[]>();
  for (const row of rows) {
    for (const action of row.actions) {
      const name = operationOf(action);
      const twins = byOperation.get(name);
      if (twins) twins.push(action);
      else byOperation.set(name, [action]);
    }
  }
  const operations = [...byOperation].flatMap(([name, twins]) => {
    const first = twins.find(isVisible);
    const last = twins.findLast(isVisible);
    if (!first || !last) return [];
    // A caption such as "Edit" is the same on every row. One that differs is the record's own text.
    const text = textOf(first.element);
    const isCaption = first === last ? name.includes(text.toLowerCase()) : text === textOf(last.element);
    return [{ name, twins, first, isCaption }];
  });
  const captions = new Set(operations.filter(({ isCaption }) => isCaption).map(({ name }) => name));

  function textsOf(row: Row, withText?: boolean) {
    const skipped = new Set(
      row.actions.filter((action) => captions.has(operationOf(action))).map(({ element }) => element),
    );
    return cellsOf(row.entry).map((cell) => {
      if (!cell || cell.sensitive) return cell ? REDACTED : '';
      const text = contentOf(cell, (child) => skipped.has(child));
      // A price or a time that fills the cell speaks for it.
      const only = cell.element.children.length === 1 ? cell.element.firstElementChild : null;
      const inner = only && readContract(only);
      const value =
        cell.contract.value ??
        (inner && !inner.hidden && !inner.sensitive && textOf(only) === text ? inner.value : undefined);
      return withText ? `${value ?? ''} ${text}` : (value ?? text);
    });
  }

  function toRow(row: Row): SnapshotRow {
    const states = operations.flatMap(({ name }) => {
      const action = row.actions.find((each) => operationOf(each) === name && isVisible(each));
      const state = action ? stateOf(action) : 'absent';
      const reason = state === 'disabled' && action?.contract.disabledReason;
      return state === 'idle' ? [] : [[name, reason ? `disabled: ${reason}` : state] as const];
    });
    return {
      id: row.id,
      cells: textsOf(row),
      states: states.length > 0 ? Object.fromEntries(states) : undefined,
    };
  }

  const { matches, offset, limit } = view;
  const found = matches ? rows.filter((row) => [row.id ?? '', ...textsOf(row, true)].some(matches)) : rows;
  const shown = budget.fit(found.slice(offset, offset + limit), toRow, 0.8);

  const headings = head
    ? cellsOf(head).map((cell) => cell && (cell.contract.label ?? textOf(cell.element)))
    : [];
  // A column of buttons has nothing to read.
  const [sample] = rows;
  const holdsActions = sample
    ? cellsOf(sample.entry).map((cell) =>
        sample.actions.some(({ element }) => cell?.element.contains(element)),
      )
    : [];
  const isKept = (_: unknown, index: number) =>
    shown.some(({ cells }) => cells[index]) || (headings[index] && !holdsActions[index]);
  const kept = Array.from(
    { length: Math.max(headings.length, ...shown.map(({ cells }) => cells.length)) },
    isKept,
  );

  const id = containerId(entry) ?? entry.entity ?? 'table';
  const totalRows = Math.max(entry.contract.totalRows ?? 0, rows.length);
  const end = offset + shown.length;
  if (end < found.length)
    budget.omitted.push(
      `${found.length - end} more rows of ${clip(id, 60)}: pass offset ${end}, or a query.`,
    );
  if (totalRows > rows.length)
    budget.omitted.push(
      `${totalRows - rows.length} rows of ${clip(id, 60)} are not on the page: use its paging or search.`,
    );

  const rowActions = budget.fit(operations, ({ name, twins, first }) => ({
    action: name,
    confirmationRequired:
      twins.some((twin) => twin.guarded) || compactAction(page, first, null).confirmationRequired,
  }));
  return {
    id,
    entity: rows[0]?.entry.entity ?? entry.entity,
    state: entry.contract.state === 'idle' ? undefined : entry.contract.state,
    columns: headings.map((heading) => heading ?? '').filter((_, index) => kept[index]),
    rowActions: rowActions.length > 0 ? rowActions : undefined,
    totalRows,
    rows: shown.map((row) => ({ ...row, cells: row.cells.filter((_, index) => kept[index]) })),
  };
}
