import { ActionError } from '@cortexui/components';
import { find } from './find.js';
import type { Customer, Database } from './records.js';
import { sum, totalsOf } from './totals.js';

export interface CustomerSummary extends Customer {
  orderCount: number;
  spentCents: number;
}

export type Profile = Pick<Customer, 'name' | 'email' | 'city' | 'plan' | 'newsletter' | 'notes'>;

export function customerEndpoints(database: Database) {
  const ordersOf = (id: number) => database.orders.filter(({ customerId }) => customerId === id);

  function summarize(customer: Customer): CustomerSummary {
    const totals = ordersOf(customer.id).map(totalsOf);
    const spentCents = sum(totals.map(({ totalCents, refundedCents }) => totalCents - refundedCents));
    return { ...customer, orderCount: totals.length, spentCents };
  }

  return {
    listCustomers: () => database.customers.map(summarize),

    getCustomer: (id: number) => summarize(find(database.customers, 'customer', id)),

    saveCustomer: (id: number, profile: Profile) => {
      const email = profile.email.toLowerCase();
      const owner = database.customers.find((other) => other.id !== id && other.email === email);
      if (owner) {
        throw new ActionError('email-taken', {
          message: 'The customer was not saved.',
          fields: { email: `${owner.name} already uses this address.` },
        });
      }
      return Object.assign(find(database.customers, 'customer', id), profile, { email });
    },

    saveContacts: (id: number, contacts: Customer['contacts']) => {
      find(database.customers, 'customer', id).contacts = contacts;
    },

    setCustomerStatus: (ids: number[], status: Customer['status']) => {
      const customers = ids.map((id) => find(database.customers, 'customer', id));
      for (const customer of customers) customer.status = status;
    },

    deleteCustomer: (id: number) => {
      const customer = find(database.customers, 'customer', id);
      if (ordersOf(id).length > 0) {
        throw new ActionError('has-orders', { message: 'A customer with orders cannot be deleted.' });
      }
      database.customers = database.customers.filter((other) => other !== customer);
    },
  };
}
