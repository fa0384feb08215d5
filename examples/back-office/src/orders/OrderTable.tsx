import { DataTable, NavLink, Time, type DataTableColumn, type DataTableSort } from '@cortexui/components';
import { useCallback } from 'react';
import { useApi } from '../data/useApi.js';
import { useQuery } from '../data/useQuery.js';
import { Money } from '../display/Money.js';
import { Status } from '../display/Status.js';
import { Link } from '../routing/Link.js';
import type { useListView } from '../routing/useListView.js';
import type { OrderSummary } from '../server/orderEndpoints.js';

export const NEWEST_FIRST: DataTableSort = { key: 'placed', direction: 'desc' };

const PAGE_SIZE = 15;

const columns: DataTableColumn<OrderSummary>[] = [
  {
    key: 'id',
    header: 'Order',
    render: ({ id }) => (
      <NavLink
        as={Link}
        href={`/orders/${id}`}
        action="open-order"
        label={`Order ${id}`}
        className="bo-record-link"
      >
        {id}
      </NavLink>
    ),
  },
  { key: 'customer', header: 'Customer', sortable: true, value: ({ customerName }) => customerName },
  { key: 'placed', header: 'Placed', sortable: true, render: ({ placedOn }) => <Time value={placedOn} /> },
  {
    key: 'reference',
    header: 'Reference',
    value: ({ reference }) => reference,
    render: (row) => row.reference || '—',
  },
  { key: 'status', header: 'Status', render: ({ status }) => <Status value={status} /> },
  {
    key: 'total',
    header: 'Total',
    sortable: true,
    align: 'end',
    render: (row) => <Money cents={row.totalCents} />,
  },
];

const columnsOfOneCustomer = columns.filter(({ key }) => key !== 'customer');

/** A server-driven table: it holds one page, and the server searches, sorts and slices. */
export function OrderTable({
  view,
  customerId,
}: {
  view: ReturnType<typeof useListView>;
  customerId?: number;
}) {
  const api = useApi();
  const { search, sort, page } = view;
  const { data, error, isLoading } = useQuery(
    useCallback(
      () => api.listOrders({ customerId, search, sort, page, pageSize: PAGE_SIZE }),
      [api, customerId, search, sort, page],
    ),
  );

  return (
    <DataTable
      id="orders"
      entity="order"
      label="Orders"
      columns={customerId === undefined ? columns : columnsOfOneCustomer}
      rows={data?.rows ?? []}
      totalRows={data?.total ?? 0}
      search={search}
      onSearchChange={view.onSearchChange}
      searchPlaceholder="Order, customer or reference"
      pageSize={PAGE_SIZE}
      page={page}
      onPageChange={view.onPageChange}
      sort={sort}
      onSortChange={view.onSortChange}
      loading={isLoading}
      error={error}
      empty="No orders yet."
    />
  );
}
