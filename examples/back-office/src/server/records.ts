export interface Customer {
  id: number;
  name: string;
  email: string;
  city: string;
  plan: 'standard' | 'preferred' | 'partner';
  newsletter: boolean;
  notes: string;
  /** What the driver needs to know. */
  delivery: string;
  contacts: { name: string; phone: string }[];
  status: 'active' | 'on-hold';
  since: string;
}

export interface Product {
  sku: string;
  name: string;
  unit: string;
  priceCents: number;
}

export interface OrderLine extends Product {
  quantity: number;
}

export interface Order {
  id: number;
  customerId: number;
  placedOn: string;
  reference: string;
  lines: OrderLine[];
  payment: 'card' | 'invoice';
  refunds: { cents: number; reason: string }[];
  invoiceSentOn: string | null;
  /** The name of the file that was attached. */
  deliveryNote?: string | undefined;
}

export interface Message {
  id: number;
  customerId: number;
  from: string;
  receivedOn: string;
  text: string;
  isDone: boolean;
}

export interface Database {
  /** The calendar stands still, so that every run sees the same data. */
  today: string;
  products: Product[];
  customers: Customer[];
  orders: Order[];
  /** Newest first. */
  messages: Message[];
  /** One for each email that went out. */
  sentInvoices: { id: number; orderId: number }[];
}
