import { nearest } from '@cortexui/contract/internal';
import { CliError } from '../cli/CliError.js';
import { ALSO_UI, mayNameItem, mayNameRecord, NOT_RECORDS } from './recordTypes.js';
import { isVerb } from './verbs.js';
import { singular, wordSet, wordsOf } from './words.js';

/** What a kind of app is about, and what in it makes a change costly. */
const DOMAINS: Record<string, [records: string, costly?: string]> = {
  ecommerce: ['product cart order coupon wishlist review shipment', 'order'],
  crm: ['contact lead deal opportunity company activity'],
  analytics: ['report dashboard chart metric dataset'],
  enterprise: ['user team role organization workspace policy', 'role policy permission'],
  support: ['ticket conversation article agent'],
  marketing: ['campaign audience segment template', 'campaign'],
  travel: ['booking trip flight hotel reservation', 'booking flight hotel reservation trip'],
  jobs: ['job application candidate interview offer', 'application offer'],
  finance: ['transaction account card loan payee budget', 'transaction card loan payee'],
  health: ['patient appointment prescription', 'patient prescription'],
};

const RECORDS = wordSet(`
  user account profile order product customer invoice payment post comment task todo project team member message file
  document note event category tag article review cart contact ticket report subscription role group folder image address
  transaction employee student course book job issue board card discussion notification`);

export interface Domain {
  records: ReadonlySet<string>;
  costly: ReadonlySet<string>;
  /** What a change is about when nothing else says. */
  main: string | undefined;
  /** The types of record that the app's code shows. */
  seen: ReadonlySet<string>;
}

const keyOf = (hint: string) => hint.toLowerCase().replace(/[^a-z]/g, '');

/** Refuses a mistyped domain, which would otherwise be written into the source as a type of record. */
export function checkDomain(hint = ''): void {
  const key = keyOf(hint);
  const meant = nearest(key, Object.keys(DOMAINS));
  if (meant === undefined || meant === key || RECORDS.has(key)) return;
  throw new CliError(
    `There is no domain "${hint}". Did you mean "${meant}"? If it is a type of record, list it with another one.`,
  );
}

/** A domain that is not in the table is taken for a list of the app's own record types. */
export function domainOf(seen: ReadonlySet<string>, hint = ''): Domain {
  const key = keyOf(hint);
  const [records, costly = ''] = (Object.hasOwn(DOMAINS, key) ? DOMAINS[key] : undefined) ?? [
    wordsOf(hint).map(singular).join(' '),
  ];
  return {
    records: wordSet(records),
    costly: wordSet(costly),
    main: records.split(' ')[0] || undefined,
    seen,
  };
}

/** Whether a noun is a type of record by more than its place in a name. */
const isKnownRecord = (noun: string, domain: Domain): boolean =>
  domain.records.has(noun) || RECORDS.has(noun) || domain.seen.has(noun);

/** The known type of record that some words name. English puts it last: `UserWebsites` are websites. */
export function knownEntityIn(words: string[], domain: Domain): string | undefined {
  const nouns = words.map(singular);
  const types = nouns.flatMap((noun, index) => {
    const pair = `${nouns[index - 1]}-${noun}`;
    // A `workOrder` is no order, and a `lineItem` is more than an item.
    const isPair = domain.seen.has(pair) || /^(cart|order|line|invoice)-item$/.test(pair);
    if (isPair && !domain.records.has(noun)) return [pair];
    return isKnownRecord(noun, domain) ? [noun] : [];
  });
  // A `UserList` shows users, even in an app that has lists.
  return (
    types.findLast((type) => domain.records.has(type)) ??
    types.findLast((type) => !ALSO_UI.has(type)) ??
    types.at(-1)
  );
}

/** The same, or else their last noun. It is for words that surely name a record, such as the list of a loop. */
export function entityIn(words: string[], domain: Domain): string | undefined {
  const last = words
    .filter((word) => !NOT_RECORDS.has(word))
    .map(singular)
    .findLast((word) => mayNameItem(word) && !isVerb(word));
  return knownEntityIn(words, domain) ?? (last && mayNameRecord(last) ? last : undefined);
}

/** The type of record that a variable holds. There a word such as `share` or `request` is a noun. */
export const entityOfVariable = (name: string): string | undefined =>
  wordsOf(name)
    .map(singular)
    .findLast((word) => word.length > 3 && mayNameItem(word));

/** The words of a heading or a component's name that say what it is for. */
export const topicOf = (words: string[]): string[] =>
  words.filter((word) => word === 'edit' || word === 'new' || !NOT_RECORDS.has(word));
