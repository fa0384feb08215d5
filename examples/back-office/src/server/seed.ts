import type { Customer, Database, Message, Order, Product } from './records.js';
import { deliveryNote, messageText } from './seedTexts.js';
import { totalsOf } from './totals.js';

const TODAY = '2026-03-16';

const PRODUCTS: Product[] = [
  { sku: 'espresso', name: 'House espresso', unit: '1 kg bag', priceCents: 2450 },
  { sku: 'filter', name: 'Filter roast', unit: '1 kg bag', priceCents: 2800 },
  { sku: 'decaf', name: 'Decaf blend', unit: '500 g bag', priceCents: 1575 },
  { sku: 'cups', name: 'Paper cups', unit: 'Box of 500', priceCents: 3900 },
];

// 40 × 25 words give 1,000 different names.
const FIRST_WORDS =
  `Alder Amber Anchor Aspen Beacon Birch Bramble Canal Cedar Clover Copper Cove Dune Elm Ember
  Fern Flint Garnet Harbour Hazel Heron Indigo Ivy Juniper Kestrel Lantern Linden Maple Meadow North Olive Pebble
  Quay Rowan Saffron Slate Thistle Vale Willow Yarrow`.split(/\s+/);
const SECOND_WORDS =
  `Bakery Bistro Books Brasserie Café Canteen Catering Cinema Deli Diner Gallery Grocers Hostel
  Hotel House Inn Kiosk Kitchen Lounge Market Pantry Studio Table Terrace Works`.split(/\s+/);
const CITIES = 'Amsterdam Antwerp Berlin Dublin Ghent Hamburg Helsinki Lisbon Lyon Milan Porto Vienna'.split(
  ' ',
);
const PLANS = ['standard', 'standard', 'standard', 'preferred', 'preferred', 'partner'] as const;

const daysAgo = (days: number) => new Date(Date.parse(TODAY) - days * 86_400_000).toISOString().slice(0, 10);

/** The same 1,000 customers, 3,000 orders and 70 messages every time. */
export function seedDatabase(): Database {
  let state = 7;
  const below = (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)]!;

  const customers = Array.from({ length: 1000 }, (_, index): Customer => {
    const first = FIRST_WORDS[index % 40]!;
    const name = `${first} ${SECOND_WORDS[(index * 7 + Math.floor(index / 40) * 3) % 25]!}`;
    return {
      id: index + 1,
      name,
      email: `hello@${name.normalize('NFD').replace(/\W/g, '').toLowerCase()}.example`,
      city: pick(CITIES),
      plan: pick(PLANS),
      newsletter: below(2) === 0,
      notes: '',
      delivery: deliveryNote(index),
      contacts: [],
      status: index % 9 === 4 ? 'on-hold' : 'active',
      since: daysAgo(400 + below(1400)),
    };
  });

  const buyers = customers.filter(({ id }) => id % 12 !== 7);
  const orders = Array.from({ length: 3000 }, (_, index): Order => {
    const age = Math.floor((2999 - index) / 8);
    const favourite = pick(PRODUCTS);
    const order: Order = {
      id: 5001 + index,
      customerId: pick(buyers).id,
      placedOn: daysAgo(age),
      reference: below(3) === 0 ? '' : `PO-${1000 + below(9000)}`,
      lines: PRODUCTS.filter((product) => product === favourite || below(2) === 0).map((product) => ({
        ...product,
        quantity: 1 + below(12),
      })),
      payment: age < 30 && index % 4 === 1 ? 'invoice' : 'card',
      refunds: [],
      invoiceSentOn: age > 2 ? daysAgo(age - 1) : null,
    };
    if (index % 28 === 26) order.refunds.push({ cents: totalsOf(order).totalCents, reason: 'damaged' });
    return order;
  });

  const messages = Array.from({ length: 70 }, (_, index): Message => {
    const { id, name } = buyers[(index * 137 + 17) % buyers.length]!;
    return {
      id: 370 - index,
      customerId: id,
      from: name,
      receivedOn: daysAgo(Math.floor(index / 4)),
      text: messageText(index),
      isDone: index % 5 === 3,
    };
  });

  return { today: TODAY, products: PRODUCTS, customers, orders, messages, sentInvoices: [] };
}
