import { isVerb } from './verbs.js';
import { singular, wordSet, wordsOf } from './words.js';

type Sign = 'id' | 'life' | 'change' | 'list' | 'address' | 'type';

/** The ways in which code shows that a name is a type of record. One alone proves little. */
const SIGNS: [Sign, RegExp][] = [
  // `invoice.id`, `invoiceId`, `work_order_id`
  ['id', /\b(\w+?)(?:\??\.(?:_?id|uuid)|Ids?|IDs?|_ids?)\b/g],
  // `deleteInvoice`, `useCreateInvoiceMutation`, `InvoiceDeleteDialog`
  ['life', /(?:\b(?:create|delete)|Create|Delete)([A-Z][a-zA-Z]+)/g],
  ['life', /\b([A-Z][a-zA-Z]+?)(?:Create|Delete)(?:Dialog|Modal|Form|Button)?\b/g],
  ['change', /(?:\b(?:add|update|edit|save|remove)|Add|Update|Edit|Save|Remove)([A-Z][a-zA-Z]+)/g],
  // `invoices.map(…)`, `data={invoices}`
  ['list', /\b([a-zA-Z]+s)(?:\??\.(?:map|length)\b)/g],
  ['list', /\b(?:data|rows|dataSource|records)=\{([a-zA-Z]+s)\b/g],
  // `/api/v1/invoices`, `/invoices/${id}`, `resource="invoices"`
  ['address', /(?:\/api(?:\/v\d)?\/|\bresource[=:] ?\{?['"])([a-zA-Z_-]+)/g],
  ['address', /\/([a-zA-Z_-]+)\/(?:\$\{|:)/g],
  // `invoice: Invoice`
  ['type', /\b([a-z][a-zA-Z]+)\??: I?\1\b/gi],
];

/** Anything longer is data, such as an encoded image. */
const LONGEST_NAME = 80;

/** What code adds to the name of a record: `deleteInvoiceDialogOpen`. */
const ENDING =
  /(Mutation|Query|Action|Async|Click|Dialog|Modal|Drawer|Form|Button|Open(ed)?|Props|Schema|Input|Data|Loading|Pending|Success|Error|ById|Confirm(ation)?|Handler|Page(?<!(Status|Landing)Page))+$/;

/** Names of pieces of UI. They are records only in an app that creates or deletes them by id. */
export const ALSO_UI = wordSet('page view list column field link entry record section step card provider');

/** Words that name a piece of UI or of code, or qualify a noun, and so are no type of record. */
export const NOT_RECORDS = wordSet(`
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
  forever many simple initial prev next target own any another small large control controls popover tooltip toast icon
  chip success timeout context map length err mutation query into click payload mutator renderer placeholder dest module
  string router bars buttons picker selector switcher`);

/** What a record has. These are types of record only as the items of a list, such as the colors to pick from. */
const PROPERTIES = wordSet(`
  mode size title description count date time due color theme locale language range interval path auth position
  gradient timezone password code email`);

export const isQualifier = (word: string): boolean =>
  /[^e]ed$|able$|(order|load|edit|sort|filter|process|delet|exist|creat|add|updat|sav|remov|pend)ing$|ly$/.test(
    word,
  ) && !/^(family|reply|supply|variable|table|embed)$/.test(word);

export const mayNameItem = (word: string): boolean =>
  /^(?!with$|from$|for$|and$)([a-z]{3,}|api-key)$/.test(word) && !NOT_RECORDS.has(word) && !isQualifier(word);

export const mayNameRecord = (word: string): boolean => mayNameItem(word) && !PROPERTIES.has(word);

/** The first word of `status-page` or `purchase-order` tells a kind. That of `selected-order` or `get-order` does not. */
const mayStartType = (word: string) =>
  /^(status|custom|api|ssh|purchase|check-in|email)$/.test(word) ||
  (mayNameRecord(word) && !isVerb(word) && !/^(use|handle|fetch|has|can)$/.test(word));

function signsIn(texts: string[]): Map<string, Set<Sign>> {
  const signsOf = new Map<string, Set<Sign>>();
  for (const [sign, pattern] of SIGNS) {
    const names = new Set(texts.flatMap((text) => [...text.matchAll(pattern)].map(([, name = '']) => name)));
    for (const name of [...names].filter(({ length }) => length <= LONGEST_NAME)) {
      const words = wordsOf(/life|change/.test(sign) ? name.replace(ENDING, '') || name : name).map(singular);
      for (const type of [words.slice(-1).join('-'), words.slice(-2).join('-')])
        signsOf.set(type, (signsOf.get(type) ?? new Set<Sign>()).add(sign));
    }
  }
  return signsOf;
}

function isRecordType(type: string, signs: ReadonlySet<Sign>): boolean {
  const [last = '', first] = type === 'api-key' ? [type] : type.split('-').reverse();
  if (signs.size < 2 || (first !== undefined && !mayStartType(first))) return false;
  if (mayNameRecord(last)) return signs.has('life') || signs.has('id');
  const mayBeOne = ALSO_UI.has(last) || (first !== undefined && /^(item|key|type|code)$/.test(last));
  return mayBeOne && signs.has('life') && (signs.has('id') || signs.has('type') || signs.has('address'));
}

/** The types of record that an app's files handle, each of one word or two: `order`, `work-order`. */
export const recordTypesIn = (texts: string[]): ReadonlySet<string> =>
  new Set([...signsIn(texts)].flatMap(([type, signs]) => (isRecordType(type, signs) ? [type] : [])));
