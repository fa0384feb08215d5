import { customerEndpoints } from './customerEndpoints.js';
import { messageEndpoints } from './messageEndpoints.js';
import { orderEndpoints } from './orderEndpoints.js';
import type { Database } from './records.js';

/** Stands in for an HTTP client: each call takes a moment, returns a copy, and fails with an `ActionError`. */
export function createApi(database: Database, latencyMs = 200) {
  const remote =
    <Input extends unknown[], Output>(endpoint: (...input: Input) => Output) =>
    async (...input: Input) => {
      await new Promise((resolve) => setTimeout(resolve, latencyMs));
      return structuredClone(endpoint(...input));
    };

  const customers = customerEndpoints(database);
  const orders = orderEndpoints(database);
  const messages = messageEndpoints(database);
  return {
    listCustomers: remote(customers.listCustomers),
    getCustomer: remote(customers.getCustomer),
    saveCustomer: remote(customers.saveCustomer),
    saveContacts: remote(customers.saveContacts),
    setCustomerStatus: remote(customers.setCustomerStatus),
    deleteCustomer: remote(customers.deleteCustomer),
    listProducts: remote(orders.listProducts),
    listOrders: remote(orders.listOrders),
    getOrder: remote(orders.getOrder),
    placeOrder: remote(orders.placeOrder),
    refundOrder: remote(orders.refundOrder),
    sendInvoice: remote(orders.sendInvoice),
    /** Only the file's name is kept. */
    async setDeliveryNote(id: number, file: File | undefined, onProgress: (percent: number) => void) {
      for (const percent of file ? [25, 50, 75] : []) await remote(onProgress)(percent);
      await remote(orders.setDeliveryNote)(id, file?.name);
    },
    listMessages: remote(messages.listMessages),
    setMessageDone: remote(messages.setMessageDone),
  };
}

export type Api = ReturnType<typeof createApi>;
