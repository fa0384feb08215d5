'use client';
import { Box, type BoxProps } from '@cortexui/primitives';
import type { ReactElement, ReactNode } from 'react';
import { useScopedId } from '../scope/useScopedId.js';
import { labelOf, type DataTableColumn } from './columns.js';
import type { DataMessages } from './dataMessages.js';
import type { RowsInView } from './useRowsInView.js';

/** A line that tells screen readers and agents what an operation on the table came to. */
export function TableStatus({ name, ...props }: BoxProps & { name: string }): ReactElement {
  return <Box role="status" data-ai-role="status" aiId={useScopedId(name)} {...props} />;
}

/** What a table says of the rows that it shows: that there are none, how many a search found, and their order. */
export function describeRows<Row, Id>(
  { shown, total, search, sort }: RowsInView<Row, Id>,
  columns: readonly DataTableColumn<Row>[],
  empty: ReactNode,
  words: DataMessages,
): ReactNode {
  const found = search.trim() && words.tableFound(total, search);
  if (shown.length === 0) {
    const content = found || (empty ?? words.tableEmpty);
    // The wrapper takes any text in it along when it goes, which a translated page needs.
    return typeof content === 'object' ? <div className="cx-table-empty">{content}</div> : content;
  }
  const column = columns.find(({ key }) => key === sort?.key);
  return [found, sort && column && words.tableSortedBy(labelOf(column), sort.direction)]
    .filter(Boolean)
    .join('. ');
}
