'use client';
import { ButtonBase, TableHead, TableHeaderCell, TableRow } from '@cortexui/primitives';
import { ScopeContext } from '@cortexui/primitives/internal';
import { useContext, type ReactElement } from 'react';
import { labelOf, type DataTableColumn } from './columns.js';
import type { DataMessages } from './dataMessages.js';
import { SelectBox } from './SelectBox.js';
import type { RowsInView } from './useRowsInView.js';
import type { Selection } from './useSelection.js';

interface DataHeadProps<Row, Id> {
  tableId: string;
  columns: readonly DataTableColumn<Row>[];
  view: RowsInView<Row, Id>;
  selection: Selection<Id> | undefined;
  hasActions: boolean;
  words: DataMessages;
}

const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;

export function DataHead<Row, Id>(props: DataHeadProps<Row, Id>): ReactElement {
  const { tableId, columns, view, selection, hasActions, words } = props;
  const { shown, sort } = view;
  const isAllSecret = Boolean(useContext(ScopeContext).inherited['data-ai-sensitive']);
  const selected = shown.filter(({ key }) => selection?.keys.has(key)).length;

  function renderHeader(column: DataTableColumn<Row>) {
    const { key, header, align, width } = column;
    const label = labelOf(column);
    const content = header || <span className="cx-visually-hidden">{label}</span>;
    const direction = sort?.key === key ? sort.direction : undefined;
    return (
      <TableHeaderCell
        key={key}
        label={label}
        aria-sort={direction && ARIA_SORT[direction]}
        className={align && `cx-table-${align}`}
        style={width === undefined ? undefined : { width }}
      >
        {column.sortable ? (
          <ButtonBase
            action={`${tableId}-sort-${toKebab(key)}`}
            actionType="read"
            label={words.tableSortBy(label)}
            state={direction && 'selected'}
            // The sort order would leak secret cells to an agent.
            aiHidden={isAllSecret || column.sensitive || undefined}
            className="cx-table-sort"
            onAction={() => view.sortBy(key)}
          >
            {content}
          </ButtonBase>
        ) : (
          content
        )}
      </TableHeaderCell>
    );
  }

  return (
    <TableHead>
      <TableRow>
        {selection && (
          <TableHeaderCell className="cx-table-select" label={words.tableSelected}>
            <span className="cx-visually-hidden">{words.tableSelected}</span>
            <SelectBox
              action={`${tableId}-select-all`}
              label={words.tableSelectAll}
              disabled={shown.length === 0}
              checked={selected > 0 && (selected === shown.length || 'mixed')}
              onClick={() =>
                selection.mark(
                  shown.map(({ id }) => id),
                  selected < shown.length,
                )
              }
            />
          </TableHeaderCell>
        )}
        {columns.map(renderHeader)}
        {hasActions && (
          <TableHeaderCell>
            <span className="cx-visually-hidden">{words.tableActions}</span>
          </TableHeaderCell>
        )}
      </TableRow>
    </TableHead>
  );
}

/** Action names are kebab-case, and keys are mostly not: `createdAt` and `created_at` give `created-at`. */
function toKebab(key: string) {
  return key
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/[\s_.]+/g, '-')
    .toLowerCase();
}
