/** One call of a tool, by its name and with its input. */
export type ToolCall = [tool: string, input: object];

/** A fixed script. No model chooses its calls, but each is run by the real tool. */
export interface Task {
  title: string;
  /** What to watch for. */
  shows: string;
  /** The address that it starts at, on fresh data. */
  start: string;
  calls: ToolCall[];
}

export const tasks: Task[] = [
  {
    title: 'Refund an order',
    shows: 'Needs your yes',
    start: '/orders',
    calls: [
      ['open_order', { entityId: '8000' }],
      ['start_refund', {}],
      ['refund_order', { amount: 20, reason: 'late' }],
    ],
  },
  {
    title: 'Place an order',
    shows: 'Hides the card',
    start: '/orders/new',
    calls: [
      ['choose_customer', { customer: 'Alder Bakery' }],
      ['choose_items', { espresso: 4, cups: 1 }],
      [
        'act',
        { steps: [{ fill: 'payment-step', values: { cardNumber: '4242424242424242', expiry: '04/29' } }] },
      ],
      ['read_page', { query: 'card' }],
      ['place_order', {}],
    ],
  },
  {
    title: 'Send an invoice',
    shows: 'Reports a failure',
    start: '/orders/8000',
    calls: [
      ['send_invoice', {}],
      ['send_invoice', {}],
    ],
  },
  {
    title: 'Edit a customer',
    shows: 'Finds, then saves',
    start: '/customers?search=Amber',
    calls: [
      ['read_page', { query: 'Amber Inn' }],
      ['open_customer', { entityId: '42' }],
      ['save_customer', { plan: 'preferred', notes: 'Use the side door.' }],
    ],
  },
];
