import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { no, yes } from './connectClient.js';

/** Every flow of the back-office example over MCP. `connect(options)` starts a server on it, as `connectClient` does. */
export function describeExampleFlows(revision, connect) {
  describe(`a client on ${revision}`, () => {
    let mcp, answer;
    beforeAll(async () => {
      mcp = await connect({ revision, answer: () => answer() });
      expect(mcp.client.getNegotiatedProtocolVersion()).toBe(revision);
      return mcp.close;
    });

    /** The example keeps its data in memory, so each load starts afresh. */
    function open(url, said = yes) {
      answer = said;
      mcp.questions.length = 0;
      return mcp.call('open_page', { url });
    }
    const act = (...steps) => mcp.call('act', { steps });
    const readRows = async () => (await mcp.call('read_page')).tables[0].rows;
    async function findCustomer(search) {
      await act({ fill: null, values: { 'customers-search': search } });
      return (await readRows()).find(({ cells }) => cells.includes(search));
    }
    async function readRefunded(client = mcp) {
      await client.call('cancel_refund');
      return Number.parseFloat(
        (await client.call('read_page')).values.find(({ label }) => label === 'Refunded').value,
      );
    }
    const refund = { amount: 10, reason: 'Late delivery' };

    test('finds a customer, corrects a bad value and saves the profile', async () => {
      await open('/customers');
      const { id } = await findCustomer('Alder Bakery');
      expect(await mcp.call('open_customer', { entityId: id })).toMatchObject({
        changes: { screen: 'customer-detail' },
      });
      expect(await mcp.call('save_customer', { email: 'nobody' })).toMatchObject({
        code: 'invalid-input',
        fields: { email: expect.any(String) },
      });
      expect(
        await mcp.call('save_customer', { email: 'new@example.com', plan: 'Partner', newsletter: 'yes' }),
      ).toMatchObject({
        status: 'success',
        data: { name: 'Alder Bakery', email: 'new@example.com', plan: 'partner', newsletter: true },
      });
    });

    test('sorts and pages the orders, which the server does', async () => {
      await open('/customers');
      await act(
        { trigger: 'main-orders' },
        { trigger: 'orders-sort-placed' },
        { trigger: 'orders-next-page' },
      );
      expect((await readRows())[0].id).toBe('5016');
      expect(await mcp.call('open_order', { entityId: 5016 })).toMatchObject({
        changes: { screen: 'order-detail', entityId: '5016' },
      });
    });

    test('puts selected customers on hold, and reactivates one', async () => {
      const { tables } = await open('/customers');
      const ids = tables[0].rows
        .filter(({ cells }) => cells.some((cell) => /^active$/i.test(cell)))
        .slice(0, 2)
        .map(({ id }) => id);
      await act(...ids.map((entityId) => ({ trigger: { action: 'customers-select-row', entityId } })));
      expect(await mcp.call('hold_customers')).toMatchObject({
        status: 'success',
        data: { count: 2, status: 'on-hold' },
      });
      expect(await mcp.call('activate_customer', { entityId: ids[0] })).toMatchObject({
        status: 'success',
        data: { id: Number(ids[0]), status: 'active' },
      });
    });

    test('deletes a customer from a menu, and the user is asked once', async () => {
      const { title } = await open('/customers/7');
      await act({ trigger: 'main-customers' });
      const { id } = await findCustomer(title);
      await mcp.call('open_customer_menu', { entityId: id });
      expect(await mcp.call('delete_customer', { entityId: id })).toMatchObject({
        status: 'success',
        data: { id: 7 },
      });
      expect(mcp.questions).toEqual([expect.stringContaining('Record: "customer 7"')]);
      expect(await findCustomer(title)).toBeUndefined();
    });

    test('places an order in three steps, past a declined card, and never sees the number again', async () => {
      await open('/orders/new');
      await mcp.call('choose_customer', { customer: 'Alder Bakery', reference: 'PO-1' });
      await mcp.call('choose_items', { espresso: 2, cups: 1 });
      const card = { method: 'card', cardNumber: '4000 1111 2222 0002', expiry: '12/30' };
      const declined = await mcp.call('place_order', card);
      expect(declined).toMatchObject({
        status: 'error',
        code: 'card-declined',
        fields: { cardNumber: expect.any(String) },
      });
      expect(JSON.stringify([declined, await mcp.call('read_page')])).not.toContain('1111');
      expect(await mcp.call('place_order', { cardNumber: '4000 1111 2222 3333' })).toMatchObject({
        status: 'success',
        data: { orderId: 8001, total: 88 },
        changes: { screen: 'order-detail' },
      });
    });

    test('sends an invoice at the second try', async () => {
      await open('/orders/8000');
      expect(await mcp.call('send_invoice')).toMatchObject({ status: 'error', code: 'mail-unavailable' });
      expect(await mcp.call('send_invoice')).toMatchObject({
        status: 'success',
        data: { sentTo: expect.stringContaining('@') },
      });
    });

    test('refunds an order once the user confirms', async () => {
      await open('/orders/5001');
      await mcp.call('start_refund');
      expect(await mcp.call('refund_order', refund)).toMatchObject({
        status: 'success',
        data: { refunded: 10 },
      });
      expect(mcp.questions).toEqual([
        expect.stringMatching(/order 5001.*Moves money.*"Amount in euros": 10/s),
      ]);
      expect(await readRefunded()).toBe(10);
    });

    test('refunds nothing if the user declines', async () => {
      await open('/orders/5001', no);
      await mcp.call('start_refund');
      expect(await mcp.call('refund_order', refund)).toMatchObject({ status: 'refused', code: 'declined' });
      expect(await readRefunded()).toBe(0);
    });

    test('refunds nothing if it cannot ask', async () => {
      const mute = await connect({ revision });
      onTestFinished(mute.close);
      await mute.call('open_page', { url: '/orders/5001' });
      await mute.call('start_refund');
      expect(await mute.call('refund_order', refund)).toMatchObject({
        status: 'refused',
        code: 'confirmation-required',
      });
      expect(await readRefunded(mute)).toBe(0);
    });
  });
}
