import { readTime } from '../display/readTime.js';
import { isEmpty, readCell, type DataTableColumn } from './columns.js';

/** The order of a `DataTable`. */
export interface DataTableSort {
  /** The key of the column. */
  key: string;
  /** Ascending or descending. Empty cells come last either way. */
  direction: 'asc' | 'desc';
}

/** Servers send exact amounts as text, and `-5` or `1.25` would sort wrongly as text. */
const DECIMAL = /^-?\d+(\.\d+)?$/;

function toComparable(value: unknown): number | bigint | string {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'boolean' || value instanceof Date) return Number(value);
  const text = String(value);
  if (!DECIMAL.test(text)) {
    const time = readTime(text.trim());
    // A database's times can be more precise than a `Date`.
    return time ? time.date.getTime() + Number(`0.${/\.\d{3}(\d+)/.exec(text)?.[1] ?? 0}`) : text;
  }
  return text.includes('.') ? Number(text) : BigInt(text);
}

/** A sorted copy: numbers by size and times by instant, then text as the locale orders it, then empty cells. Ties keep their order. */
export function sortRows<Row, Entry extends { row: Row }>(
  entries: readonly Entry[],
  column: DataTableColumn<Row>,
  direction: DataTableSort['direction'],
  locale: string | undefined,
): Entry[] {
  const collator = new Intl.Collator(locale, { numeric: true });
  const filled: { entry: Entry; value: number | bigint | string }[] = [];
  const empty: Entry[] = [];
  for (const entry of entries) {
    const value = column.sortValue ? column.sortValue(entry.row) : readCell(entry.row, column);
    if (isEmpty(value)) empty.push(entry);
    else filled.push({ entry, value: toComparable(value) });
  }

  const sign = direction === 'asc' ? 1 : -1;
  filled.sort(({ value: first }, { value: second }) => {
    if (typeof first === 'string')
      return sign * (typeof second === 'string' ? collator.compare(first, second) : 1);
    return sign * (typeof second === 'string' || first < second ? -1 : Number(first > second));
  });
  return [...filled.map(({ entry }) => entry), ...empty];
}
