'use client';
import { TableBase, TableBody } from '@cortexui/primitives';
import {
  ScopeContext,
  toAttributes,
  useMergedRef,
  useScopedElement,
  type Attributes,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useContext, type ReactElement } from 'react';
import { useMessages } from '../messages/useMessages.js';
import { useScopedId } from '../scope/useScopedId.js';
import { DataHead } from './DataHead.js';
import { dataMessages } from './dataMessages.js';
import { DataRow } from './DataRow.js';
import type { DataTableOwnProps, DataTableProps, IdOf } from './DataTableProps.js';
import type { RowId } from './identifyRows.js';
import { Pagination } from './Pagination.js';
import { SelectionBar } from './SelectionBar.js';
import { TableSearch } from './TableSearch.js';
import { describeRows, TableStatus } from './TableStatus.js';
import { useRowsInView } from './useRowsInView.js';
import { useScroller } from './useScroller.js';
import { useSelection } from './useSelection.js';
import { useSelectionAccess } from './useSelectionAccess.js';

/** The props that never reach the `table`. */
const OWN = [
  'rows',
  'columns',
  'getRowId',
  'rowActions',
  'searchable',
  'search',
  'defaultSearch',
  'onSearchChange',
  'searchPlaceholder',
  'getSearchText',
  'sort',
  'defaultSort',
  'onSortChange',
  'pageSize',
  'page',
  'defaultPage',
  'onPageChange',
  'selectable',
  'selection',
  'defaultSelection',
  'onSelectionChange',
  'bulkActions',
  'loading',
  'empty',
  'error',
] satisfies (keyof DataTableOwnProps<unknown, RowId>)[];

/** What bulk actions and the pager inherit, though they lie outside the `table`. */
const SHARED = ['entity', 'section', 'scope', 'required-roles', 'hidden'];

/** A table of records, with search, sorting, paging, selection and row actions. */
export function DataTable<Row, Id extends RowId = IdOf<Row>>(props: DataTableProps<Row, Id>): ReactElement {
  const { className, style, hidden, ...rest } = props;
  const { id, columns, rowActions, pageSize, error } = props;
  const words = useMessages(dataMessages);
  const table = toAttributes(rest);
  for (const name of OWN) delete table[name];

  const state = (table['data-ai-state'] ??= props.loading ? 'loading' : error ? 'error' : 'idle');
  const isLoading = state === 'loading';
  const isSettled = !isLoading && state !== 'error';
  const view = useRowsInView<Row, Id>(props, isSettled);
  const selection = useSelection<Row, Id>(props, view, isSettled);
  const access = useSelectionAccess(selection?.keys);
  const scroller = useScroller();
  const { shown, sort, total } = view;
  const errorText = typeof error === 'string' && error;
  const label = props['aria-label'] ?? table['data-ai-label'];

  table.id = useScopedId(id);
  table['data-ai-entity'] ??= id;
  table['data-ai-total-rows'] ??= String(total);
  table['data-sort-column'] = sort?.key;
  table['data-sort-direction'] = sort?.direction;
  if (state === 'error' && errorText) table['data-ai-result'] ??= `error:${errorText}`;
  table.ref = useMergedRef(access.tableRef, props.ref);
  table['aria-label'] = label;
  table['aria-busy'] ??= isLoading || undefined;

  const hasSearch =
    props.searchable ??
    [
      props.search,
      props.defaultSearch,
      props.onSearchChange,
      props.searchPlaceholder,
      props.getSearchText,
    ].some((given) => given !== undefined);
  // Search results would leak secret cells to an agent.
  const { inherited } = useContext(ScopeContext);
  const isSecret =
    (table['data-ai-sensitive'] ?? 'false') !== 'false' || Boolean(inherited['data-ai-sensitive']);

  const frame: Attributes = {
    className: clsx('cx-table', className),
    style,
    hidden,
    onFocus: scroller.onFocus,
  };
  for (const name of SHARED) frame[`data-ai-${name}`] = table[`data-ai-${name}`];
  frame.children = (
    <>
      {hasSearch && (
        <TableSearch
          name={`${id}-search`}
          label={words.tableSearch(label)}
          placeholder={props.searchPlaceholder}
          search={view.search}
          onSearch={view.searchFor}
          aiHidden={isSecret || undefined}
        />
      )}
      {selection && (
        <SelectionBar
          tableId={id}
          view={view}
          selection={selection}
          bulkActions={props.bulkActions}
          actionsRef={access.actionsRef}
          words={words}
        />
      )}
      <div
        ref={scroller.ref}
        role="group"
        aria-label={label}
        aria-labelledby={props['aria-labelledby']}
        tabIndex={-1}
        className="cx-table-scroller"
      >
        <TableBase {...(table as object)}>
          <DataHead
            tableId={id}
            columns={columns}
            view={view}
            selection={selection}
            hasActions={Boolean(rowActions)}
            words={words}
          />
          <TableBody>
            {shown.map((entry) => (
              <DataRow
                key={entry.key}
                tableId={id}
                id={entry.id}
                row={entry.row}
                columns={columns}
                rowActions={rowActions}
                isSelected={Boolean(selection?.keys.has(entry.key))}
                mark={selection?.mark}
                words={words}
              />
            ))}
          </TableBody>
        </TableBase>
      </div>
      {/* These are outside the table, so that they are not mistaken for rows. */}
      <TableStatus
        name={`${id}-status`}
        state={isLoading ? 'loading' : undefined}
        className={shown.length === 0 && state !== 'error' ? 'cx-table-notice' : 'cx-visually-hidden'}
      >
        {isLoading ? words.tableLoading : isSettled && describeRows(view, columns, props.empty, words)}
      </TableStatus>
      {error && !isLoading && (
        <TableStatus name={`${id}-error`} role="alert" state="error" className="cx-table-notice">
          {error}
        </TableStatus>
      )}
      {pageSize !== undefined && total > 0 && (
        <Pagination
          id={id}
          aria-label={words.paginationLabel(label ?? id)}
          page={view.page}
          onPageChange={view.setPage}
          totalRows={total}
          pageSize={pageSize}
        />
      )}
    </>
  );
  return useScopedElement('div', frame);
}
