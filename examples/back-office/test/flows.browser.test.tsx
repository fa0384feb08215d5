import { expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { seedDatabase } from '../src/server/seed.js';
import { answer, press, see, tabTo, type } from './keyboard.js';
import { openApp } from './openApp.js';

/** The records that differ from the seed. One that is gone reads `deleted`. */
function changesIn(database) {
  const seed = seedDatabase();
  const changes = {};
  for (const table of ['customers', 'orders']) {
    const before = new Map(seed[table].map((record) => [`${table}/${record.id}`, JSON.stringify(record)]));
    for (const record of database[table]) {
      const key = `${table}/${record.id}`;
      if (before.get(key) !== JSON.stringify(record)) changes[key] = record;
      before.delete(key);
    }
    for (const key of before.keys()) changes[key] = 'deleted';
  }
  return changes;
}

/** Completes a flow twice on fresh data, and checks that both ways change exactly the same, expected records. */
function flow(name, { start, byKeyboard, byAgent, changes }) {
  it(`${name}: by keyboard and by runtime calls, with the same result`, { timeout: 90_000 }, async () => {
    const person = await openApp(start);
    await byKeyboard();
    await expect.poll(() => document.activeElement, { message: 'focus is not lost' }).not.toBe(document.body);
    person.unmount();

    const { agent, database } = await openApp(start);
    await byAgent(agent);

    const changed = changesIn(database);
    expect(Object.keys(changed).sort()).toEqual(Object.keys(changes).sort());
    expect(changed).toMatchObject(changes);
    expect(changesIn(person.database)).toEqual(changed);
  });
}

const customer = (action, entityId) => ({ action, entityId });

flow('search, sort, page and put customers on hold in bulk', {
  start: '/',
  async byKeyboard() {
    await type('searchbox', 'Search Customers', 'amber{Enter}');
    await see('1–15 of 25');
    await press('button', 'Name');
    await press('button', 'Next page');
    await see('16–25 of 25');
    await press('checkbox', 'Select row Amber Kiosk', ' ');
    await press('checkbox', 'Select row Amber Inn', ' ');
    await press('button', 'Put on hold');
    await see('2 customers are now on hold.');
  },
  async byAgent(agent) {
    await agent.run([
      { fill: null, values: { 'customers-search': 'amber' } },
      { trigger: 'customers-sort-name' },
      { trigger: 'customers-next-page' },
    ]);
    const [inn, kiosk] = agent.snapshot().tables[0].rows;
    expect([inn.cells[1], kiosk.cells[1]]).toEqual(['Amber Inn', 'Amber Kiosk']);
    const outcomes = await agent.run([
      { trigger: customer('customers-select-row', inn.id) },
      { trigger: customer('customers-select-row', kiosk.id) },
      { trigger: 'hold-customers' },
    ]);
    expect(outcomes.at(-1)).toMatchObject({ status: 'success', data: { count: 2, status: 'on-hold' } });
  },
  changes: { 'customers/42': { status: 'on-hold' }, 'customers/922': { status: 'on-hold' } },
});

flow('reactivate one customer and delete another from their rows', {
  start: '/customers?search=Beacon+Brasserie',
  async byKeyboard() {
    await press('button', 'Reactivate');
    await expect.element(page.getByRole('button', { name: 'New order' })).toHaveFocus();
    await type('searchbox', 'Search Customers', 'Bramble Kitchen{Enter}');
    await press('button', 'More actions for Bramble Kitchen');
    await expect.element(page.getByRole('menuitem', { name: 'Put on hold' })).toHaveFocus();
    await userEvent.keyboard('{ArrowDown}{Enter}');
    await press('button', 'Delete');
    await see('Bramble Kitchen was deleted.');
  },
  async byAgent(agent) {
    const outcomes = agent.run([
      { trigger: customer('activate-customer', 5) },
      { fill: null, values: { 'customers-search': 'Bramble Kitchen' } },
      { trigger: customer('open-customer-menu', 7) },
      { trigger: 'delete-customer' },
    ]);
    await answer('Allow');
    expect((await outcomes).at(-1)).toMatchObject({ status: 'success', data: { id: 7 } });
  },
  changes: { 'customers/5': { status: 'active' }, 'customers/7': 'deleted' },
});

flow('edit a customer, mend what the server rejects, and open an order from its tab', {
  start: '/customers?search=Amber+Inn',
  async byKeyboard() {
    await press('link', 'Amber Inn');
    await type('textbox', 'Email', 'hello@alderbakery.example');
    await press('combobox', 'Plan', '{ArrowUp}');
    await type('textbox', 'Notes', 'Use the side door.');
    await press('switch', 'Send the monthly newsletter', ' ');
    await press('button', 'Save changes');
    await press('link', 'Email: Alder Bakery already uses this address.');
    await expect.element(page.getByRole('textbox', { name: 'Email' })).toHaveFocus();
    await type('textbox', 'Email', 'buyer@amber.example{Enter}');
    await see('The profile was saved.');
    await press('tab', 'Profile', '{ArrowRight}{Enter}');
    await press('link', '6581');
    await see('INV-6581');
  },
  async byAgent(agent) {
    await agent.trigger(customer('open-customer', 42));
    const edits = { plan: 'Preferred', notes: 'Use the side door.', newsletter: false };
    expect(await agent.submit('profile', { ...edits, email: 'hello@alderbakery.example' })).toMatchObject({
      status: 'error',
      code: 'email-taken',
      fields: { email: 'Alder Bakery already uses this address.' },
    });
    const outcomes = await agent.run([
      { submit: 'profile', values: { email: 'buyer@amber.example' } },
      { trigger: 'customer-orders' },
      { trigger: { action: 'open-order', entityId: 6581 } },
    ]);
    expect(outcomes).toMatchObject([
      { status: 'success', data: { id: 42, plan: 'preferred' } },
      { status: 'triggered' },
      { changes: { screen: 'order-detail', entityId: '6581' } },
    ]);
  },
  changes: {
    'customers/42': {
      email: 'buyer@amber.example',
      plan: 'preferred',
      notes: 'Use the side door.',
      newsletter: false,
    },
  },
});

flow('place an order in three steps, after a declined card', {
  start: '/orders',
  async byKeyboard() {
    await press('link', 'New order');
    await type('combobox', 'Customer', 'alder bak');
    await expect.element(page.getByRole('option', { name: 'Alder Bakery' })).toBeVisible();
    await userEvent.keyboard('{Enter}');
    await type('textbox', 'Reference', 'PO-77{Enter}');
    await press('button', 'Continue');
    await see('Order at least one item.');
    await type('spinbutton', 'House espresso', '4');
    await type('spinbutton', 'Paper cups', '1{Enter}');
    await type('textbox', 'Card number', '4000 0000 0000 0002');
    await type('textbox', 'Expiry', '04/29{Enter}');
    await see('The order was not placed.');
    await type('textbox', 'Card number', '4242 4242 4242 4242{Enter}');
    await see('Order 8001 was placed.');
  },
  async byAgent(agent) {
    const outcomes = await agent.run([
      { trigger: 'main-new-order' },
      { submit: 'customer-step', values: { customer: 'Alder Bakery', reference: 'PO-77' } },
      { submit: 'items-step' },
    ]);
    expect(outcomes.at(-1)).toMatchObject({ code: 'invalid-input', message: 'Order at least one item.' });
    await agent.submit('items-step', { espresso: 4, cups: 1 });

    const declined = await agent.submit('payment-step', {
      cardNumber: '4000 0000 0000 0002',
      expiry: '04/29',
    });
    expect(declined).toMatchObject({ status: 'error', code: 'card-declined' });
    const read = [declined, agent.snapshot(), agent.getFormSchema('payment-step'), agent.getRecentEvents()];
    expect(JSON.stringify(read)).toContain('[redacted]');
    expect(JSON.stringify(read)).not.toMatch(/4000 ?0000|04\/29/);

    expect(await agent.submit('payment-step', { cardNumber: '4242 4242 4242 4242' })).toMatchObject({
      status: 'success',
      data: { orderId: 8001, total: 137 },
      changes: { screen: 'order-detail' },
    });
  },
  changes: {
    'orders/8001': {
      customerId: 1,
      reference: 'PO-77',
      payment: 'card',
      lines: [
        { sku: 'espresso', quantity: 4 },
        { sku: 'cups', quantity: 1 },
      ],
    },
  },
});

flow('order on invoice from a customer, going back a step on the way', {
  start: '/customers/42',
  async byKeyboard() {
    await press('button', 'New order');
    await press('button', 'Continue');
    await type('spinbutton', 'Decaf blend', '2{Enter}');
    await press('radio', 'Card', '{ArrowRight}');
    await press('button', 'Back');
    await type('spinbutton', 'Filter roast', '3{Enter}');
    await press('button', 'Place order');
    await see('Payment due');
  },
  async byAgent(agent) {
    const outcomes = await agent.run([
      { trigger: 'start-order' },
      { submit: 'customer-step' },
      { submit: 'items-step', values: { decaf: 2 } },
      { fill: 'payment-step', values: { method: 'invoice' } },
      { trigger: 'back-to-items' },
      { submit: 'items-step', values: { filter: 3 } },
      { trigger: 'place-order' },
    ]);
    expect(outcomes.at(-1)).toMatchObject({ status: 'success', data: { total: 115.5, status: 'due' } });
  },
  changes: {
    'orders/8001': { customerId: 42, payment: 'invoice', lines: [{ quantity: 3 }, { quantity: 2 }] },
  },
});

flow('find an order and refund it, which needs a person', {
  start: '/orders',
  async byKeyboard() {
    await type('searchbox', 'Search Orders', 'PO-8426{Enter}');
    await press('link', '8000');
    await press('button', 'Refund…');
    await press('combobox', 'Reason', 'Late');
    await press('button', 'Refund');
    await see('It is refunded in full.');
  },
  async byAgent(agent) {
    await agent.run([
      { fill: null, values: { 'orders-search': 'PO-8426' } },
      { trigger: { action: 'open-order', entityId: 8000 } },
      { trigger: 'start-refund' },
    ]);
    expect(await agent.submit('refund', { amount: 294.01, reason: 'late' })).toMatchObject({
      code: 'invalid-input',
    });

    const declined = agent.submit('refund', { amount: 100 });
    await answer('Decline');
    expect(await declined).toMatchObject({ status: 'refused', code: 'declined' });

    const allowed = agent.submit('refund', { amount: 294 });
    await answer('Allow');
    expect(await allowed).toMatchObject({ status: 'success', data: { remaining: 0, status: 'refunded' } });
  },
  changes: { 'orders/8000': { refunds: [{ cents: 29_400, reason: 'late' }] } },
});

flow("list a customer's contacts, from the command palette", {
  start: '/customers/42',
  async byKeyboard() {
    await userEvent.keyboard('{Control>}k{/Control}contacts{Enter}');
    await press('button', 'Add contact', '{Enter}Ada{Tab}555 0100{Enter}');
    await see('The contacts were saved.');
  },
  async byAgent(agent) {
    const contacts = [{ name: 'Ada', phone: '555 0100' }];
    await agent.trigger('edit-contacts');
    expect(await agent.submit('contact-list', { contacts })).toMatchObject({ status: 'success' });
  },
  changes: { 'customers/42': { contacts: [{ name: 'Ada', phone: '555 0100' }] } },
});

it('attaches a delivery note, and undoes a hold from its toast', async () => {
  const { agent, database } = await openApp('/orders/8000');
  const outcomes = await agent.run([
    { trigger: 'attach-delivery-note' },
    { fill: null, values: { deliveryNote: new File(['x'], 'signed.pdf') } },
    { trigger: 'open-customer' },
    { trigger: 'hold-customer' },
    { trigger: 'undo-hold' },
  ]);
  expect(outcomes[1]).toMatchObject({
    status: 'success',
    changes: { statuses: ['signed.pdf was attached.'] },
  });
  expect(outcomes[4]).toMatchObject({ status: 'success', data: { status: 'active' } });
  expect(changesIn(database)).toEqual({
    'orders/8000': expect.objectContaining({ deliveryNote: 'signed.pdf' }),
  });
});

flow('send an invoice again after the server fails', {
  start: '/orders/8000',
  async byKeyboard() {
    await tabTo('button', 'Send invoice');
    await userEvent.keyboard('{Enter}');
    await see('The mail service did not answer, so nothing was sent. Try again.');
    await userEvent.keyboard('{Enter}');
    await see('The invoice was sent to hello@saffronpantry.example.');
  },
  async byAgent(agent) {
    expect(await agent.trigger('send-invoice')).toMatchObject({ status: 'error', code: 'mail-unavailable' });
    expect(await agent.trigger('send-invoice')).toMatchObject({
      status: 'success',
      data: { sentTo: 'hello@saffronpantry.example' },
    });
  },
  changes: { 'orders/8000': { invoiceSentOn: '2026-03-16' } },
});
