import { readContract } from '@cortexui/contract';
import { clip } from '../../core/bounds.js';
import type { SnapshotRow, SnapshotTable } from '../../core/types.js';
import { stateOf, type Entry } from '../../dom/entry.js';
import { operationOf } from '../../dom/ids.js';
import { contentOf, REDACTED, textOf } from '../../dom/text.js';
import { isVisible } from '../page.js';
import { isRevealed } from '../revealed.js';
import { cellReader } from './cells.js';
import { compactAction, unlessIdle, unlessObvious } from './compact.js';
import { LONG_TEXT, type Request } from './request.js';
import { declaredTotal, type Row, type Table } from './tables.js';

const DEFAULT_ROWS = 20;
/** Further lines of a record are joined in its last cell, which is then cut to length. */
const MOST_LINES = 11;

/** Gives the lines of a record in a list, less those of the `skipped` elements. */
export type RecordReader = (record: Entry, skipped: Set<Element>) => string[];

function operationsOf(rows: Row[]) {
  const byOperation = new Map<string, Entry[]>();
  for (const row of rows) {
    for (const action of row.actions) {
      const name = operationOf(action);
      if (!byOperation.get(name)?.push(action)) byOperation.set(name, [action]);
    }
  }
  return [...byOperation].flatMap(([name, twins]) => {
    const first = twins.find(isVisible);
    const last = twins.findLast(isVisible);
    if (!first || !last) return [];
    // A discovered link or box may show the record's own text, and its label never does.
    if (first.discovered && first.tag !== 'button')
      return [{ name, twins, first, isCaption: false, label: '' }];
    if (isRevealed(first)) {
      const { label = '' } = first.contract;
      return [{ name, twins, first, isCaption: false, label: label === last.contract.label ? label : '' }];
    }
    // A caption such as "Edit" is the same on every row. One that differs is the record's own text.
    const text = textOf(first.element);
    const isCaption =
      first === last
        ? name.includes(text.toLowerCase()) || (rows.length > 1 && first.tag === 'button')
        : text === textOf(last.element);
    return [{ name, twins, first, isCaption, label: isCaption && !first.sensitive ? text : '' }];
  });
}

export function describeTable(
  request: Request,
  table: Table,
  readRecord: RecordReader | undefined,
): SnapshotTable {
  const { page, budget, isForModel, query, matches, offset, limit = DEFAULT_ROWS } = request;
  const { id, entry, head, rows, kind } = table;
  const isList = kind === 'list';
  const cellsOf = cellReader(page, entry);
  const operations = operationsOf(rows);
  const captions = new Set(operations.filter(({ isCaption }) => isCaption).map(({ name }) => name));

  function textsOf(row: Row, forSearch?: boolean) {
    const skipped = new Set(
      row.actions.filter((action) => captions.has(operationOf(action))).map(({ element }) => element),
    );
    if (isList && readRecord) {
      const lines = readRecord(row.entry, skipped);
      if (lines.length > MOST_LINES) lines.push(lines.splice(MOST_LINES).join('\n'));
      return lines;
    }
    return cellsOf(row.entry).map((cell) => {
      if (!cell || cell.sensitive) return cell ? REDACTED : '';
      const text = contentOf(cell, (child) => skipped.has(child));
      // If a price or a time fills the cell, use its machine value.
      const only = cell.element.children.length === 1 ? cell.element.firstElementChild : null;
      const inner = only && readContract(only);
      const value =
        cell.contract.value ??
        (inner && !inner.hidden && !inner.sensitive && textOf(only) === text ? inner.value : undefined);
      return forSearch && value !== undefined ? `${value} ${text}` : (value ?? text);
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

  function isFound(row: Row) {
    const texts = textsOf(row, true);
    // Noted here, so that a long text can be paged through even when the offset has passed its row.
    for (const text of texts)
      if (text.length > LONG_TEXT && (row.id === query || matches(text)))
        budget.whole.add(budget.redact(text));
    return [row.id, ...texts].some(matches) || (isList && matches(contentOf(row.entry)));
  }
  const found = query ? rows.filter(isFound) : rows;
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

  const end = offset + shown.length;
  if (end < found.length)
    budget.omitted.push(
      `${found.length - end} more rows of ${clip(id, 60)}: pass ${shown[0] || !limit ? `offset ${end}` : 'a limit'}, or a query.`,
    );

  // With no row to use them on, a model is shown only the row actions that it asked about.
  const listed =
    isForModel && !shown[0]
      ? operations.filter(({ name, label }) => query && [name, label].some(matches))
      : operations;
  const rowActions = budget.list('row actions', listed, ({ name, twins, first, label }) => ({
    action: name,
    label: isForModel ? unlessObvious(label, name) : undefined,
    confirmationRequired:
      twins.some((twin) => twin.guarded) || compactAction(page, first, null).confirmationRequired,
    discovered: first.discovered,
  }));
  return {
    id,
    entity: kind === 'plain' ? undefined : (rows[0]?.entry.entity ?? entry.entity),
    section: isForModel ? entry.section : undefined,
    discovered: entry.discovered,
    state: isList ? undefined : unlessIdle(entry.contract.state),
    columns:
      isForModel && query && !shown[0]
        ? []
        : headings.map((heading) => heading ?? '').filter((_, index) => kept[index]),
    rowActions,
    totalRows: Math.max(declaredTotal(table) || 0, rows.length),
    rows: shown.map((row) => ({ ...row, cells: row.cells.filter((_, index) => kept[index]) })),
  };
}
