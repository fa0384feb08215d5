import type { ContractProps } from '@cortexui/primitives';
import type { NativeProps } from '@cortexui/primitives/internal';
import type { ReactNode } from 'react';
import type { DataTableColumn } from './columns.js';
import type { RowId } from './identifyRows.js';
import type { DataTableSort } from './sortRows.js';

/** The type of a row's own `id`. */
export type IdOf<Row> = Row extends { id: infer Id extends RowId } ? Id : RowId;

export interface DataTableOwnProps<Row, Id> extends ContractProps {
  /** Names the table, and prefixes its actions, such as `<id>-sort-name` and `<id>-next-page`. */
  id: string;
  /** The type of the records in the rows, such as `customer`. The table's `id` by default. */
  entity?: string | undefined;
  /** The table's name, for screen readers and agents. */
  label?: string | undefined;
  /** The records: all of them, or with `totalRows`, the current page. */
  rows: readonly Row[];
  /** The columns, in order. */
  columns: readonly DataTableColumn<NoInfer<Row>>[];
  /**
   * A row's id, unique in the table.
   * @default (row) => row.id
   */
  getRowId?: ((row: Row) => Id) | undefined;
  /** The controls at the end of a row. They inherit its record. */
  rowActions?: ((row: Row) => ReactNode) | undefined;

  /** Adds a search box, which agents fill as `<id>-search`. Any other search prop turns it on too. */
  searchable?: boolean | undefined;
  /** What is searched for. With `totalRows` the table does not search `rows`: you do. */
  search?: string | undefined;
  /** What is searched for at first. */
  defaultSearch?: string | undefined;
  /** Called with the trimmed text when typing pauses. The table also goes back to its first page. */
  onSearchChange?: ((search: string) => unknown) | undefined;
  /** Shown in the empty search box. Say what is searched, such as "Name or city". */
  searchPlaceholder?: string | undefined;
  /** The text that a row is searched by, in place of its cells. Searching can reveal it to agents. */
  getSearchText?: ((row: Row) => string) | undefined;

  /** The order. `null` is the order of `rows`. */
  sort?: DataTableSort | null | undefined;
  /** The order at first. */
  defaultSort?: DataTableSort | undefined;
  /** Called when a header is pressed. The table also goes back to its first page. */
  onSortChange?: ((sort: DataTableSort) => unknown) | undefined;

  /** How many rows a page holds. Without it there are no pages. */
  pageSize?: number | undefined;
  /** The current page, counted from 1. */
  page?: number | undefined;
  /**
   * The page that is shown at first.
   * @default 1
   */
  defaultPage?: number | undefined;
  /** Called when another page is chosen, and when the current one ceases to exist. */
  onPageChange?: ((page: number) => unknown) | undefined;
  /** How many rows the server has. With it, the table neither searches, sorts nor slices `rows`: you do. */
  totalRows?: number | undefined;

  /** Adds a checkbox to each row. Any other selection prop, or `bulkActions`, turns it on too. */
  selectable?: boolean | undefined;
  /** The ids of the selected rows. */
  selection?: readonly Id[] | undefined;
  /** The rows that are selected at first. */
  defaultSelection?: readonly Id[] | undefined;
  /** Called when the selection changes, and when a selected row leaves a table that holds all its rows. */
  onSelectionChange?: ((selection: Id[]) => void) | undefined;
  /** The controls shown while rows are selected. It gets their ids, and a function that clears the selection. */
  bulkActions?: ((selection: Id[], clear: () => void) => ReactNode) | undefined;

  /** Whether rows are on their way. Those already there stay in view. */
  loading?: boolean | undefined;
  /** What to show when there are no rows, and no search. */
  empty?: ReactNode;
  /** Why the rows could not be loaded, with any control to try again. */
  error?: ReactNode;
}

/** The props of `DataTable`. `className`, `style` and `hidden` go to its frame, and the rest to the `table`. */
export type DataTableProps<Row, Id extends RowId = IdOf<Row>> = Omit<
  NativeProps<'table', DataTableOwnProps<Row, Id>>,
  'children'
>;
