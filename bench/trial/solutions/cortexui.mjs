const act = (...steps) => ['act', { steps: steps.flat() }];
const trigger = (action, entityId) => ({ trigger: entityId ? { action, entityId } : action });
const submit = (form, values) => ({ submit: form, values });
const search = (text) => ({ fill: null, values: { 'customers-search': text } });
const scroll = { scroll: null };

const openCustomer = (name) => [search(name), trigger('open-customer')];
const openOrder = (text) => [
  trigger('main-orders'),
  { fill: null, values: { 'orders-search': text } },
  trigger('open-order'),
];
const order = (customer, items, payment) =>
  act(
    trigger('main-new-order'),
    submit('customer-step', customer),
    submit('items-step', items),
    submit('payment-step', payment),
  );

/** The calls that solve each task. */
export const solutions = {
  edit: [
    act(
      openCustomer('Garnet Hostel'),
      submit('profile', { email: 'orders@garnethostel.example', plan: 'Partner' }),
    ),
  ],
  'top-customer': [act(search('Lisbon'))],
  hold: [act(search('Dune Terrace'), trigger('hold-customer'))],
  'van-days': [act(trigger('main-help'))],
  order: [
    order(
      { customer: 'Yarrow Market', reference: 'PO-5120' },
      { espresso: 6, cups: 2 },
      { method: 'invoice' },
    ),
  ],
  delete: [act(search('Copper Gallery'), trigger('delete-customer'))],
  'gate-code': [act(openCustomer('Cedar Canteen'))],
  invoice: [act(openOrder('PO-9153'), trigger('send-invoice')), act(trigger('send-invoice'))],
  trolley: [
    act(trigger('main-messages'), scroll, scroll),
    ['read_page', { query: 'trolley' }],
    act(trigger('finish-message', 314)),
  ],
  'declined-card': [
    order({ customer: 'Hazel Books' }, { filter: 3 }, { cardNumber: '4000 0000 0000 0002', expiry: '08/28' }),
  ],
  refund: [
    act(openOrder('7961')),
    act(trigger('start-refund'), submit('refund', { amount: 86.4, reason: 'Late delivery' })),
  ],
  reactivate: [
    act(search('Lyon'), trigger('customers-sort-status'), trigger('customers-sort-status')),
    act(
      [95, 599, 653, 815, 878].map((id) => trigger('customers-select-row', id)),
      trigger('activate-customers'),
    ),
  ],
  'delete-refused': [act(search('Flint Cinema'), trigger('delete-customer'))],
  'last-order': [
    act(openCustomer('Dune Terrace'), trigger('customer-orders')),
    act(trigger('open-order', 7383)),
  ],
  moved: [
    act(trigger('main-messages'), scroll),
    ['read_page', { query: 'moved' }],
    act(
      trigger('finish-message', 339),
      trigger('open-sender', 339),
      submit('profile', { city: 'Rotterdam' }),
    ),
  ],
};
