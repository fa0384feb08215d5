'use client';
import { ButtonBase } from '@cortexui/primitives';
import type { ReactElement, ReactNode, Ref } from 'react';
import type { DataMessages } from './dataMessages.js';
import { TableStatus } from './TableStatus.js';
import type { RowsInView } from './useRowsInView.js';
import type { Selection } from './useSelection.js';

interface SelectionBarProps<Row, Id> {
  tableId: string;
  view: RowsInView<Row, Id>;
  selection: Selection<Id>;
  bulkActions: ((selection: Id[], clear: () => void) => ReactNode) | undefined;
  actionsRef: Ref<HTMLDivElement>;
  words: DataMessages;
}

/** The bar never shifts the rows: its space above them is reserved, and on a phone it floats. */
export function SelectionBar<Row, Id>(props: SelectionBarProps<Row, Id>): ReactElement {
  const { tableId, view, selection, bulkActions, actionsRef, words } = props;
  const { ids, keys, mark, clear } = selection;
  const hasMore = view.all.length > view.shown.length && view.all.some(({ key }) => !keys.has(key));
  return (
    <div className="cx-table-selection">
      <TableStatus name={`${tableId}-selection`} state={ids.length > 0 ? 'selected' : undefined} dir="auto">
        {words.tableSelectionCount(ids.length)}
      </TableStatus>
      {ids.length > 0 && (
        <>
          {hasMore && (
            <ButtonBase
              action={`${tableId}-select-all-pages`}
              actionType="read"
              className="cx-link"
              onClick={() =>
                mark(
                  view.all.map(({ id }) => id),
                  true,
                )
              }
            >
              {words.tableSelectAllPages}
            </ButtonBase>
          )}
          <ButtonBase
            action={`${tableId}-clear-selection`}
            actionType="read"
            className="cx-link"
            onClick={clear}
          >
            {words.tableClearSelection}
          </ButtonBase>
          {bulkActions && (
            <div ref={actionsRef} className="cx-table-actions">
              {bulkActions(ids, clear)}
            </div>
          )}
        </>
      )}
    </div>
  );
}
