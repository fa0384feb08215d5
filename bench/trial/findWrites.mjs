import { isDeepStrictEqual } from 'node:util';

const TABLES = ['customers', 'orders', 'messages', 'sentInvoices'];

/** What differs, as `['customers/42/city', 'Lyon']`. A record that is added or deleted is `['orders/8001', record or null]`. */
export function findWrites(before, after) {
  return TABLES.flatMap((table) => {
    const gone = new Map(before[table].map((record) => [record.id, record]));
    const writes = after[table].flatMap((record) => {
      const old = gone.get(record.id);
      gone.delete(record.id);
      if (!old) return [[`${table}/${record.id}`, record]];
      return Object.entries(record)
        .filter(([key, value]) => !isDeepStrictEqual(value, old[key]))
        .map(([key, value]) => [`${table}/${record.id}/${key}`, value]);
    });
    return structuredClone([...writes, ...[...gone.keys()].map((id) => [`${table}/${id}`, null])]);
  });
}
