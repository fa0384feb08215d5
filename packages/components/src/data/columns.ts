import type { ReactNode } from 'react';

/** What a cell can publish and be sorted by. */
export type CellValue = string | number | bigint | boolean | Date | null | undefined;

interface ColumnOptions<Row> {
  /** What people read above the column. */
  header: ReactNode;
  /** The column's name as text, where `header` is not text. */
  label?: string | undefined;
  /** What the cell shows. Agents read what it shows and nothing more, unless you also give `value`. */
  render?: ((row: Row) => ReactNode) | undefined;
  /** The machine value: agents read it in place of the cell's text, and the column sorts by it. */
  value?: ((row: Row) => CellValue) | undefined;
  /** Adds the action `<table id>-sort-<key>`. */
  sortable?: boolean | undefined;
  /** What to sort by, in place of `value` or the row's property. It is never published. */
  sortValue?: ((row: Row) => CellValue) | undefined;
  /** Agents cannot read the cells, nor sort by them. */
  sensitive?: boolean | undefined;
  /**
   * Where the content sits. Use `end` for amounts.
   * @default 'start'
   */
  align?: 'start' | 'center' | 'end' | undefined;
  /** A CSS width. */
  width?: number | string | undefined;
}

/** One column of a `DataTable`. Its `key` is a property of the row, or any name if it has `render` or `value`. */
export type DataTableColumn<Row> = ColumnOptions<Row> &
  (
    | { key: keyof Row & string }
    | { key: string; render: (row: Row) => ReactNode }
    | { key: string; value: (row: Row) => CellValue }
  );

export function readCell<Row>(row: Row, column: DataTableColumn<Row>): unknown {
  return column.value ? column.value(row) : Reflect.get(Object(row), column.key);
}

export function labelOf<Row>({ label, header, key }: DataTableColumn<Row>): string {
  return label ?? ((typeof header === 'string' && header) || key);
}

/** Whether a cell is empty. `0` and `false` are not. */
export function isEmpty(value: unknown): boolean {
  return (value ?? '') === '' || Number.isNaN(value instanceof Date ? value.getTime() : value);
}
