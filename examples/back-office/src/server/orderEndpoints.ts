import { ActionError } from '@cortexui/components';
import { find } from './find.js';
import type { Database, Order } from './records.js';
import { totalsOf } from './totals.js';

export type OrderSummary = Order & ReturnType<typeof totalsOf> & { customerName: string; email: string };

export interface OrderQuery {
  customerId?: number;
  search?: string;
  sort: { key: string; direction: 'asc' | 'desc' };
  page: number;
  pageSize: number;
}

export type Payment = { method: 'invoice' } | { method: 'card'; cardNumber: string; expiry: string };

export interface NewOrder {
  customerId: number;
  reference: string;
  /** By SKU. */
  quantities: Record<string, number>;
  payment: Payment;
}

const COMPARE: Record<string, (a: OrderSummary, b: OrderSummary) => number> = {
  customer: (a, b) => a.customerName.localeCompare(b.customerName),
  total: (a, b) => a.totalCents - b.totalCents,
};

export function orderEndpoints(database: Database) {
  let isMailDown = true;

  function summarize(order: Order): OrderSummary {
    const { name, email } = find(database.customers, 'customer', order.customerId);
    return { ...order, ...totalsOf(order), customerName: name, email };
  }

  return {
    listProducts: () => database.products,

    listOrders: ({ customerId, search = '', sort, page, pageSize }: OrderQuery) => {
      const sign = sort.direction === 'asc' ? 1 : -1;
      const matches = database.orders
        .filter((order) => customerId === undefined || order.customerId === customerId)
        .map(summarize)
        .filter(({ id, customerName, reference }) =>
          `${id} ${customerName} ${reference}`.toLowerCase().includes(search.toLowerCase()),
        )
        // Ids rise with time, so they also give the order by date.
        .sort((a, b) => sign * (COMPARE[sort.key]?.(a, b) || a.id - b.id));
      return { rows: matches.slice((page - 1) * pageSize, page * pageSize), total: matches.length };
    },

    getOrder: (id: number) => summarize(find(database.orders, 'order', id)),

    setDeliveryNote: (id: number, name: string | undefined) => {
      find(database.orders, 'order', id).deliveryNote = name;
    },

    placeOrder: ({ customerId, reference, quantities, payment }: NewOrder) => {
      const customer = find(database.customers, 'customer', customerId);
      if (customer.status === 'on-hold') {
        throw new ActionError('customer-on-hold', { message: `${customer.name} is on hold.` });
      }
      if (payment.method === 'card' && payment.cardNumber.endsWith('0002')) {
        throw new ActionError('card-declined', {
          message: 'The order was not placed.',
          fields: { cardNumber: 'The bank declined this card. Try another, or pay by invoice.' },
        });
      }
      const order: Order = {
        id: (database.orders.at(-1)?.id ?? 0) + 1,
        customerId,
        placedOn: database.today,
        reference,
        lines: database.products
          .map((product) => ({ ...product, quantity: quantities[product.sku] ?? 0 }))
          .filter(({ quantity }) => quantity > 0),
        payment: payment.method,
        refunds: [],
        invoiceSentOn: null,
      };
      database.orders.push(order);
      return summarize(order);
    },

    refundOrder: (id: number, refund: Order['refunds'][number]) => {
      const order = find(database.orders, 'order', id);
      if (refund.cents > totalsOf(order).refundableCents) {
        throw new ActionError('refund-too-large', {
          fields: { amount: 'This is more than is left to refund.' },
        });
      }
      order.refunds.push(refund);
      return summarize(order);
    },

    /** The first call fails, to show how people and agents recover. */
    sendInvoice: (id: number) => {
      const order = find(database.orders, 'order', id);
      if (isMailDown) {
        isMailDown = false;
        throw new ActionError('mail-unavailable', {
          message: 'The mail service did not answer, so nothing was sent. Try again.',
        });
      }
      order.invoiceSentOn = database.today;
      database.sentInvoices.push({ id: database.sentInvoices.length + 1, orderId: id });
      return summarize(order);
    },
  };
}
