import { ActionButton } from '@cortexui/components';
import { TableBase, TableBody, TableCell, TableHead, TableHeaderCell, TableRow } from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  createColumnHelper,
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { makeInvoices, type Invoice } from './invoices.js';

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const helper = createColumnHelper<typeof features, Invoice>();
const columns = helper.columns([
  helper.accessor('id', { header: 'Number' }),
  helper.accessor('customer', { header: 'Customer', enableSorting: false }),
  helper.accessor('total', { header: 'Total', cell: (cell) => `€${cell.getValue().toFixed(2)}` }),
]);
const data = makeInvoices(5000);

const ROW_HEIGHT = 40;
const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;

function VirtualInvoices() {
  const table = useTable({ features, columns, data, getRowId: (row) => String(row.id) });
  const { rows } = table.getRowModel();
  const scroller = useRef<HTMLElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- The React Compiler skips this component, as it should.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 5,
  });
  const items = virtualizer.getVirtualItems();
  const above = items[0]?.start ?? 0;
  const below = virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0);

  return (
    <section
      ref={scroller}
      aria-label="Invoices"
      style={{ height: 360, overflow: 'auto', overflowAnchor: 'none' }}
    >
      <div style={{ paddingTop: above, paddingBottom: below }}>
        <TableBase
          id="invoices"
          entity="invoice"
          totalRows={rows.length}
          aria-rowcount={rows.length + 1}
          style={{ width: '100%', minWidth: 480, tableLayout: 'fixed', borderSpacing: 0 }}
        >
          <TableHead>
            <TableRow aria-rowindex={1} style={{ height: ROW_HEIGHT }}>
              {table.getFlatHeaders().map((header) => {
                const direction = header.column.getIsSorted();
                return (
                  <TableHeaderCell
                    key={header.id}
                    aria-sort={direction ? ARIA_SORT[direction] : undefined}
                    style={{ textAlign: 'start' }}
                  >
                    {header.column.getCanSort() ? (
                      <ActionButton
                        action={`invoices-sort-${header.id}`}
                        state={direction ? 'selected' : 'idle'}
                        variant="secondary"
                        size="small"
                        onAction={() => header.column.toggleSorting()}
                      >
                        <table.FlexRender header={header} />
                      </ActionButton>
                    ) : (
                      <table.FlexRender header={header} />
                    )}
                  </TableHeaderCell>
                );
              })}
              <TableHeaderCell style={{ textAlign: 'start' }}>Actions</TableHeaderCell>
            </TableRow>
          </TableHead>
          <TableBody>
            {items.map(({ index }) => {
              const row = rows[index];
              return (
                row && (
                  <TableRow
                    key={row.id}
                    entityId={row.id}
                    aria-rowindex={index + 2}
                    style={{ height: ROW_HEIGHT }}
                  >
                    {row.getAllCells().map((cell) => (
                      <TableCell key={cell.id} value={cell.getValue<string | number>()}>
                        <table.FlexRender cell={cell} />
                      </TableCell>
                    ))}
                    <TableCell>
                      <ActionButton
                        action="send-reminder"
                        label="Remind"
                        variant="secondary"
                        size="small"
                        onAction={async ({ respond }) => respond({ sentTo: row.original.customer })}
                      />
                    </TableCell>
                  </TableRow>
                )
              );
            })}
          </TableBody>
        </TableBase>
      </div>
    </section>
  );
}

const meta = { title: 'Data/TanStack Table' } satisfies Meta;
export default meta;

/** 5,000 rows, of which about 15 are in the DOM. `totalRows` tells agents the true number. */
export const VirtualisedRows: StoryObj = { render: () => <VirtualInvoices /> };
