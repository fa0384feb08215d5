export type { DataTableColumn } from './columns.js';
export { DataTable } from './DataTable.js';
export type { DataTableProps } from './DataTableProps.js';
export { Pagination, type PaginationProps } from './Pagination.js';
export type { DataTableSort } from './sortRows.js';
