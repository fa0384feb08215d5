import { DataTable, DescriptionList, NavLink, Time, type DataTableColumn } from '@cortexui/components';
import { useCallback } from 'react';
import { useApi } from '../data/useApi.js';
import { useQuery } from '../data/useQuery.js';
import { Money } from '../display/Money.js';
import { Status } from '../display/Status.js';
import { Page } from '../layout/Page.js';
import { Link } from '../routing/Link.js';
import type { OrderLine } from '../server/records.js';
import { lineCents } from '../server/totals.js';
import { AttachNote } from './AttachNote.js';
import { InvoiceSection } from './InvoiceSection.js';
import { PaymentSection } from './PaymentSection.js';

const columns: DataTableColumn<OrderLine>[] = [
  { key: 'name', header: 'Product' },
  { key: 'quantity', header: 'Qty', align: 'end' },
  { key: 'price', header: 'Price', align: 'end', render: (line) => <Money cents={line.priceCents} /> },
  { key: 'amount', header: 'Amount', align: 'end', render: (line) => <Money cents={lineCents(line)} /> },
];

export function OrderScreen({ id }: { id: number }) {
  const api = useApi();
  const query = useQuery(useCallback(() => api.getOrder(id), [api, id]));
  const { data: order, reload } = query;

  return (
    <Page
      id="order-detail"
      entity="order"
      entityId={id}
      title={`Order ${id}`}
      parent={{ label: 'Orders', href: '/orders' }}
      query={query}
      actions={order && <AttachNote orderId={id} onChange={reload} />}
    >
      {order && (
        <>
          <DescriptionList
            layout="columns"
            className="bo-tiles"
            items={[
              { label: 'Status', value: <Status value={order.status} /> },
              {
                label: 'Customer',
                value: (
                  <NavLink
                    as={Link}
                    href={`/customers/${order.customerId}`}
                    action="open-customer"
                    entity="customer"
                    entityId={order.customerId}
                    className="bo-record-link"
                  >
                    {order.customerName}
                  </NavLink>
                ),
              },
              { label: 'Placed', value: <Time value={order.placedOn} /> },
              { label: 'Reference', value: order.reference },
            ]}
          />

          {order.deliveryNote && (
            <DescriptionList items={[{ label: 'Delivery note', value: order.deliveryNote }]} />
          )}
          <DataTable
            id="lines"
            entity="product"
            label="Products"
            rows={order.lines}
            columns={columns}
            getRowId={({ sku }) => sku}
          />
          <div className="bo-halves">
            <PaymentSection order={order} onChange={reload} />
            <InvoiceSection order={order} onChange={reload} />
          </div>
        </>
      )}
    </Page>
  );
}
