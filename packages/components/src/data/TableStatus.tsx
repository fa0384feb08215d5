'use client';
import { Box, type BoxProps } from '@cortexui/primitives';
import type { ReactElement, ReactNode } from 'react';
import { useScopedId } from '../scope/useScopedId.js';
import { labelOf, type DataTableColumn } from './columns.js';
import type { DataMessages } from './dataMessages.js';
import type { RowsInView } from './useRowsInView.js';

/** A status line that tells screen readers and agents the result of a table operation. */
export function TableStatus({ name, ...props }: BoxProps & { name: string }): ReactElement {
  return <Box role="status" data-ai-role="status" aiId={useScopedId(name)} {...props} />;
}

/** The table's status text: no rows, the number of matches, and the sort order. */
export function describeRows<Row, Id>(
  { shown, total, search, sort }: RowsInView<Row, Id>,
  columns: readonly DataTableColumn<Row>[],
  empty: ReactNode,
  words: DataMessages,
): ReactNode {
  const found = search.trim() && words.tableFound(total, search);
  if (shown.length === 0) {
    const content = found || (empty ?? words.tableEmpty);
    // Text needs a wrapper, or React cannot remove it from a translated page.
    return typeof content === 'object' ? <div className="cx-table-empty">{content}</div> : content;
  }
  const column = columns.find(({ key }) => key === sort?.key);
  return [found, sort && column && words.tableSortedBy(labelOf(column), sort.direction)]
    .filter(Boolean)
    .join('. ');
}
