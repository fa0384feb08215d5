'use client';
import { TableCell } from '@cortexui/primitives';
import { ScopeContext } from '@cortexui/primitives/internal';
import { isValidElement, useContext, type ReactElement, type ReactNode } from 'react';
import { Time } from '../display/Time.js';
import { isEmpty, readCell, type DataTableColumn } from './columns.js';
import type { DataMessages } from './dataMessages.js';

interface DataCellProps<Row> {
  row: Row;
  column: DataTableColumn<Row>;
  words: DataMessages;
  id: string | undefined;
}

function show(value: unknown, key: string, words: DataMessages): ReactNode {
  if (isEmpty(value)) return null;
  if (value instanceof Date) return <Time value={value} />;
  if (typeof value === 'boolean') return value ? words.tableTrue : words.tableFalse;
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint')
    return String(value);
  if (isValidElement(value)) return value;
  if (Array.isArray(value) && value.every((part) => typeof part !== 'object')) return value.join(', ');
  throw new Error(
    `The DataTable column "${key}" holds an object. Give the column a render or a value function.`,
  );
}

function toMachineValue(value: unknown) {
  if (isEmpty(value)) return '';
  return value instanceof Date ? value.toISOString() : String(value);
}

export function DataCell<Row>({ row, column, words, id }: DataCellProps<Row>): ReactElement {
  const isSecret = Boolean(useContext(ScopeContext).inherited['data-ai-sensitive']) || column.sensitive;
  // `render` may mask the property, so only an explicit `value` is published with it.
  const value = column.render && !column.value ? undefined : readCell(row, column);
  const differsFromText = column.render ? column.value : typeof value === 'boolean' || value instanceof Date;
  return (
    <TableCell
      id={id}
      className={column.align && `cx-table-${column.align}`}
      sensitive={isSecret || undefined}
      value={differsFromText && !isSecret ? toMachineValue(value) : undefined}
    >
      {column.render ? column.render(row) : show(value, column.key, words)}
    </TableCell>
  );
}
