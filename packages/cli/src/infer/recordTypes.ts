import { singular, wordsOf } from './words.js';

/** The ways in which code shows that a word names a type of record. */
const SIGNS = [
  // `invoice.id`, `invoiceId`
  /\b([a-zA-Z]+)(?:\??\.(?:_?id|uuid)|Id|ID|_id)\b/g,
  // `deleteInvoice(…)`, `useUpdateInvoiceMutation(…)`
  /\b(?:use|handle|on)?(?:[cC]reate|[uU]pdate|[dD]elete|[eE]dit|[sS]ave|[rR]emove)([A-Z][a-zA-Z]+)\(/g,
  // `invoices.map((invoice) => …)`
  /s\??\.map\(\(?([a-zA-Z]{4,})\b/g,
  // `/api/v1/invoices`, `resource="invoices"`
  /(?:\/api(?:\/v\d)?\/|\bresource[=:] ?\{?['"])([a-zA-Z-]+)/g,
  // `invoice: Invoice`
  /\b([a-z][a-zA-Z]+)\??: I?\1\b/gi,
];

/** The types of record that a file's code handles, as their last word and as their last two: `order`, `work-order`. */
export function recordTypesIn(text: string): ReadonlySet<string> {
  const names = new Set(SIGNS.flatMap((sign) => [...text.matchAll(sign)].map(([, name = '']) => name)));
  return new Set(
    [...names].flatMap((name) => {
      const words = wordsOf(name.replace(/(Mutation|Query|Action|Async|Request|Click)$/, '')).map(singular);
      return [words.slice(-1).join('-'), words.slice(-2).join('-')];
    }),
  );
}
