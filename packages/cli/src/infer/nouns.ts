import { nearest } from '@cortexui/contract/internal';
import { CliError } from '../cli/CliError.js';
import { recordTypesIn } from './recordTypes.js';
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

/** Words that name a piece of UI or of code, or qualify a noun, and so are no type of record. */
const NOT_RECORDS = wordSet(`
  form dialog modal drawer sheet popup page screen view list table grid row cell column item items data result record
  entry element component container wrapper content section panel header footer sidebar nav navbar menu dropdown toolbar
  bar tab step layout route index app main default root provider button btn link field input editor detail details info
  action actions change changes all selected current new more multi bulk value values option options id key obj el node
  original params param props prop state filtered sorted paginated visible src components pages views routes features
  base custom my admin management manager confirmation alert again later everything anyway one first last up down left right
  out off started completed active text type status open mutate ui tsx jsx html js edit slice array object get what response res only pro amount href url number
  header sub command uploader pagination name quick global clipboard
  native local remote public private external internal recent full empty temporary playback speed common shared body
  ref ids child parent other above below before after selection controller responsive mobile desktop error permanent entity crud banner
  forever many simple`);

export interface Domain {
  records: ReadonlySet<string>;
  costly: ReadonlySet<string>;
  /** What a change is about when nothing else says. */
  main: string | undefined;
  /** The types of record that the code of the file at hand shows. */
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
export function domainOf(text: string, hint = ''): Domain {
  const key = keyOf(hint);
  const [records, costly = ''] = (Object.hasOwn(DOMAINS, key) ? DOMAINS[key] : undefined) ?? [
    wordsOf(hint).map(singular).join(' '),
  ];
  return {
    records: wordSet(records),
    costly: wordSet(costly),
    main: records.split(' ')[0] || undefined,
    seen: recordTypesIn(text),
  };
}

/** Whether a noun is a type of record by more than its place in a name. */
export const isKnownRecord = (noun: string, domain: Domain): boolean =>
  domain.records.has(noun) || RECORDS.has(noun) || (domain.seen.has(noun) && !NOT_RECORDS.has(noun));

const isQualifier = (word: string) =>
  /[^e]ed$|able$|(order|load|edit|sort|filter|process|delet|exist)ing$|ly$/.test(word) &&
  !/^(family|reply|supply)$/.test(word);

const mayNameRecord = (word: string) =>
  /^(?!with$|from$)([a-z]{3,}|api-key)$/.test(word) && !NOT_RECORDS.has(word);

const isNoun = (word: string) => mayNameRecord(word) && !isVerb(word) && !isQualifier(word);

/** The type of record that some words name: one of the domain's, one that the file handles, a usual one, or else their last noun. */
export function entityIn(words: string[], domain: Domain): string | undefined {
  // `workOrder` is no order, and `lineItem` is more than an item.
  const pairs = words.slice(1).map((word, index) => [words[index] ?? '', singular(word)] as const);
  const pair = pairs.findLast(
    ([first, second]) =>
      (domain.seen.has(`${first}-${second}`) ||
        (second === 'item' && /^(cart|order|line|invoice)$/.test(first))) &&
      isNoun(first) &&
      (isNoun(second) || /^(item|field|view|group|list)$/.test(second)),
  );
  if (pair && !pair.some((word) => domain.records.has(word))) return pair.join('-');
  const nouns = words.filter((word) => !NOT_RECORDS.has(word)).map(singular);
  const possible = nouns.filter(mayNameRecord);
  // `UserCard` shows a user.
  const named =
    possible.length > 1 ? possible.filter((noun, index) => noun !== 'card' || index === 0) : possible;
  return (
    named.findLast((noun) => domain.records.has(noun)) ??
    named.findLast((noun) => RECORDS.has(noun)) ??
    named.findLast((noun) => domain.seen.has(noun) && !isQualifier(noun)) ??
    named.findLast(isNoun)
  );
}

/** The type of record that a variable holds. There a word such as `share` or `request` is a noun. */
export const entityOfVariable = (name: string): string | undefined =>
  wordsOf(name)
    .map(singular)
    .findLast((word) => word.length > 3 && !NOT_RECORDS.has(word));

/** The words of a heading or a component's name that say what it is for. */
export const topicOf = (words: string[]): string[] =>
  words.filter((word) => word === 'edit' || word === 'new' || !NOT_RECORDS.has(word));
