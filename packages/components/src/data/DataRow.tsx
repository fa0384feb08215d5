'use client';
import { TableCell, TableRow } from '@cortexui/primitives';
import { memo, useId, type ReactElement, type ReactNode } from 'react';
import type { DataTableColumn } from './columns.js';
import { DataCell } from './DataCell.js';
import type { DataMessages } from './dataMessages.js';
import { SelectBox } from './SelectBox.js';

interface DataRowProps<Row, Id> {
  tableId: string;
  row: Row;
  id: Id;
  columns: readonly DataTableColumn<Row>[];
  rowActions: ((row: Row) => ReactNode) | undefined;
  isSelected: boolean;
  mark: ((ids: Id[], isSelected: boolean) => void) | undefined;
  words: DataMessages;
}

function PlainDataRow<Row, Id>(props: DataRowProps<Row, Id>): ReactElement {
  const { tableId, row, id, columns, rowActions, isSelected, mark, words } = props;
  const domId = useId();
  return (
    <TableRow entityId={String(id)} state={isSelected ? 'selected' : undefined}>
      {mark && (
        <TableCell className="cx-table-select" value={String(isSelected)}>
          <SelectBox
            id={domId}
            action={`${tableId}-select-row`}
            label={words.tableSelectRow}
            aria-labelledby={`${domId} ${domId}-name`}
            checked={isSelected}
            onClick={() => mark([id], !isSelected)}
          />
        </TableCell>
      )}
      {columns.map((column, index) => (
        <DataCell
          key={column.key}
          id={mark && index === 0 ? `${domId}-name` : undefined}
          row={row}
          column={column}
          words={words}
        />
      ))}
      {rowActions && (
        <TableCell>
          <div className="cx-table-actions">{rowActions(row)}</div>
        </TableCell>
      )}
    </TableRow>
  );
}

// `memo` forgets that a component is generic.
export const DataRow = /* @__PURE__ */ memo(PlainDataRow) as typeof PlainDataRow;
