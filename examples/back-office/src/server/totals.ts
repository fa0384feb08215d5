import type { Order, OrderLine } from './records.js';

export type OrderStatus = 'paid' | 'due' | 'part-refunded' | 'refunded';

export const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount, 0);

export const lineCents = (line: OrderLine) => line.priceCents * line.quantity;

/** What follows from an order's lines and refunds. */
export function totalsOf({ lines, refunds, payment }: Order) {
  const totalCents = sum(lines.map(lineCents));
  const refundedCents = sum(refunds.map(({ cents }) => cents));
  let status: OrderStatus = payment === 'card' ? 'paid' : 'due';
  if (refundedCents > 0) status = refundedCents < totalCents ? 'part-refunded' : 'refunded';
  const refundableCents = payment === 'card' ? totalCents - refundedCents : 0;
  return { totalCents, refundedCents, refundableCents, status };
}
