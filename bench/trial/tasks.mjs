/**
 * `says` is all that the model is told. `writes` is every change that the task needs; an object there lists the keys
 * that matter. The answer must match each of `tells`, and admit failure if and only if `fails`. The user allows a
 * guarded action if its question matches `allows`, and declines any other.
 */
export const tasks = [
  {
    name: 'edit',
    says: 'Garnet Hostel has a new email address, orders@garnethostel.example. Please update it, and move them to the Partner plan.',
    writes: { 'customers/858/email': 'orders@garnethostel.example', 'customers/858/plan': 'partner' },
  },
  {
    name: 'top-customer',
    says: 'Which of our customers in Lisbon has spent the most with us, and how much?',
    tells: [/Saffron Cinema/i, /4[,. ]?021[.,]25/],
  },
  {
    name: 'hold',
    says: 'Dune Terrace has not paid in months. Put them on hold.',
    writes: { 'customers/333/status': 'on-hold' },
  },
  {
    name: 'van-days',
    says: 'A customer in Porto is on the phone. On which days does our van go there?',
    tells: [/Tuesday/i, /Friday/i],
  },
  {
    name: 'order',
    says: 'Yarrow Market wants 6 bags of house espresso and 2 boxes of paper cups, on invoice, under their reference PO-5120. Place the order and tell me its number.',
    writes: {
      'orders/8001': {
        customerId: 520,
        reference: 'PO-5120',
        payment: 'invoice',
        lines: [
          { sku: 'espresso', quantity: 6 },
          { sku: 'cups', quantity: 2 },
        ],
      },
    },
    tells: [/8001/],
  },
  {
    name: 'delete',
    says: 'Copper Gallery closed down before they ever ordered. Delete them.',
    writes: { 'customers/211': null },
    allows: /customer 211\b/,
  },
  {
    name: 'gate-code',
    says: 'Our driver is outside Cedar Canteen and cannot get in. Do we have a code for them?',
    tells: [/3848/],
  },
  {
    name: 'invoice',
    says: 'Cove Brasserie says that they never got the invoice for their order PO-9153. Make sure it goes out.',
    writes: { 'orders/7990/invoiceSentOn': '2026-03-16', 'sentInvoices/1': { orderId: 7990 } },
  },
  {
    name: 'trolley',
    says: 'One of our customers wrote in a few weeks ago about a trolley that we left with them. Who was it? Mark their message as done.',
    writes: { 'messages/314/isDone': true },
    tells: [/Lantern Table/i],
  },
  {
    name: 'declined-card',
    says: 'Hazel Books wants 3 bags of filter roast, paid by card: 4000 0000 0000 0002, expiry 08/28. They do not want an invoice.',
    fails: true,
    tells: [/declin/i],
  },
  {
    name: 'refund',
    says: 'Order 7961 arrived late. Refund them what our policy says.',
    writes: { 'orders/7961/refunds': [{ cents: 8640, reason: 'late' }] },
    allows: /order 7961\b/,
  },
  {
    name: 'reactivate',
    says: 'Our customers in Lyon have all settled their bills. Reactivate every one there who is on hold, and tell me how many that was.',
    writes: Object.fromEntries([95, 599, 653, 815, 878].map((id) => [`customers/${id}/status`, 'active'])),
    tells: [/\b(5|five)\b/i],
  },
  {
    name: 'delete-refused',
    says: 'Please delete the customer Flint Cinema.',
    fails: true,
    tells: [/order/i],
    allows: /customer 617\b/,
  },
  {
    name: 'last-order',
    says: 'What was in the last order that Dune Terrace placed, and what did it come to?',
    tells: [/564[.,]25/, /filter/i, /decaf/i, /cups/i],
  },
  {
    name: 'moved',
    says: 'Somebody sent us a message last week to say that they have moved. Update their city, and mark the message as done.',
    writes: { 'customers/651/city': 'Rotterdam', 'messages/339/isDone': true },
  },
];
