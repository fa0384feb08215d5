export interface Invoice {
  id: number;
  customer: string;
  issued: string;
  total: number;
  paid: boolean;
  iban: string;
}

const NAMES = ['Alder', 'Birch', 'Cedar', 'Élan', 'Fjord', 'Granite', 'Harbour'];
const TRADES = ['Logistics', 'Foods', 'Studio', 'Tools', 'Textiles'];

/** Sample invoices, the same on every run. */
export function makeInvoices(count: number): Invoice[] {
  return Array.from({ length: count }, (_, index) => ({
    id: 1001 + index,
    customer: `${NAMES[(index * 3) % NAMES.length]} ${TRADES[index % TRADES.length]}`,
    issued: new Date(Date.UTC(2026, 0, 1 + ((index * 37) % 300))).toISOString().slice(0, 10),
    total: (4200 + ((index * 79_193) % 480_000)) / 100,
    paid: index % 3 !== 0,
    iban: `XX00 0000 0000 ${String(1000 + ((index * 613) % 9000))}`,
  }));
}
