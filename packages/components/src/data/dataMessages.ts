/** The built-in words of `DataTable` and `Pagination`. */
export interface DataMessages {
  /** Shown while a table loads. */
  tableLoading: string;
  /** Shown in a table that has no rows. */
  tableEmpty: string;
  /** The name of the search box, given the label of its table if it has one. */
  tableSearch: (table: string | undefined) => string;
  /** How many rows a search has found. Shown when there are none, and otherwise announced. */
  tableFound: (count: number, search: string) => string;
  /** The header of the column of row actions. */
  tableActions: string;
  /** The header of the column of checkboxes, as agents read it. */
  tableSelected: string;
  /** The name of a row's checkbox. Screen readers add the row's first cell. */
  tableSelectRow: string;
  /** The name of the checkbox in the header. */
  tableSelectAll: string;
  /** The button that extends the selection to every page. */
  tableSelectAllPages: string;
  /** The button that empties the selection. */
  tableClearSelection: string;
  /** How many rows are selected. */
  tableSelectionCount: (count: number) => string;
  /** The name of a sort button, as agents read it. */
  tableSortBy: (column: string) => string;
  /** Announced when the order changes. */
  tableSortedBy: (column: string, direction: 'asc' | 'desc') => string;
  /** A cell that holds `true`. */
  tableTrue: string;
  /** A cell that holds `false`. */
  tableFalse: string;
  /** The name of the pager, given the label of its table if it has one. */
  paginationLabel: (table: string | undefined) => string;
  /** The name of the button that goes back a page. */
  paginationPrevious: string;
  /** The name of the button that goes on a page. */
  paginationNext: string;
  /** The name of a numbered button. */
  paginationPage: (page: number) => string;
  /** Where the reader is, when only the number of pages is known. */
  paginationPosition: (page: number, totalPages: number) => string;
  /** Which results are shown. */
  paginationRange: (first: number, last: number, total: number) => string;
}

const grouped = (count: number) => count.toLocaleString('en-US');

export const dataMessages: DataMessages = {
  tableLoading: 'Loading…',
  tableEmpty: 'Nothing to show',
  tableSearch: (table) => (table ? `Search ${table}` : 'Search'),
  tableFound: (count, search) =>
    `${count ? grouped(count) : 'No'} ${count === 1 ? 'match' : 'matches'} for “${search}”`,
  tableActions: 'Actions',
  tableSelected: 'Selected',
  tableSelectRow: 'Select row',
  tableSelectAll: 'Select all rows shown',
  tableSelectAllPages: 'Select all pages',
  tableClearSelection: 'Clear selection',
  tableSelectionCount: (count) => (count ? `${grouped(count)} selected` : 'None selected'),
  tableSortBy: (column) => `Sort by ${column}`,
  tableSortedBy: (column, direction) => `Sorted by ${column}, ${direction}ending`,
  tableTrue: 'Yes',
  tableFalse: 'No',
  paginationLabel: (table) => (table ? `Pages of ${table}` : 'Pages'),
  paginationPrevious: 'Previous page',
  paginationNext: 'Next page',
  paginationPage: (page) => `Page ${page}`,
  paginationPosition: (page, totalPages) => `Page ${grouped(page)} of ${grouped(totalPages)}`,
  paginationRange: (first, last, total) =>
    total ? `${grouped(first)}–${grouped(last)} of ${grouped(total)}` : 'No results',
};
