export const wordSet = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Words that a name does without. */
const FILLER = wordSet(`
  a an the this that these those my your our their it its me us i we you now here please for via on in at
  and or into is are be will s`);
/** Words that a name keeps only between two others: `add-to-cart`. */
const JOINTS = wordSet('to of with by as from');

/** Words of code that say nothing about what a control does. */
const PLUMBING = wordSet(`
  handle handler on use do click clicked press pressed mutation mutate async fn func callback cb props this api service
  store actions action button btn icon outlined rounded outline filled dispatch current event func thunk query hook
  hooks http client axios fetch then bind ctx context formik unwrap creator creators`);

/** These are plumbing in `userService.save`, and records in `saveService` and `ServiceList`. */
const ALSO_RECORDS = wordSet('client service event store');
const DONE_TO_RECORD =
  /^(\w+\.)*(on|handle|use)?(create|add|edit|update|delete|remove|save|archive)[A-Z]\w*$/i;

/** The lower-case words of a label or an identifier. "Log out" and its like stay one word. */
export function wordsOf(text: string): string[] {
  return (
    text
      .normalize()
      .replace(/\b\d[A-Z]{1,2}\b/g, (word) => word.toLowerCase())
      .replace(/GitHub|GitLab|LinkedIn|YouTube|PayPal|OAuth/g, (name) => ` ${name.toLowerCase()} `)
      .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
      .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
      .toLowerCase()
      .replace(/['’]|(?<=\b(re|un))-(?=open|archive|send|start|set|name|move|activate)/g, '')
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
      .replace(/\b(log|sign) (in|on|out|off|up)\b/g, '$1-$2')
      .replace(/\bcheck (in|out)\b/g, 'check-$1')
      .replace(/\b(api) (key)|\b(first|last) (page)\b|\b(fetch) (more)\b|\b(email|ip) (address)/g, (phrase) =>
        phrase.replace(' ', '-'),
      )
      .match(/\S+/g) ?? []
  );
}

const withoutLooseJoints = (words: string[]) =>
  words.slice(
    words.findIndex((word) => !JOINTS.has(word)),
    words.findLastIndex((word) => !JOINTS.has(word)) + 1,
  );

/** The words of a label that belong in a name. */
export const labelWords = (text: string): string[] =>
  // A number counts in "30 days" and "Heading 1", and not in "Inbox (3)" or "Delete 5 items".
  withoutLooseJoints(
    wordsOf(
      text.replace(
        /\b(click|tap) (here to |here|to )|,? \(?e\.g\..*|\(\d+\)|(?<=\p{L} )\d+(?= \p{L})|^\P{L}+$/giu,
        ' ',
      ),
    ).filter((word) => !FILLER.has(word)),
  );

/** The words of an identifier that belong in a name. */
export function codeWords(text: string, isOfRecord = DONE_TO_RECORD.test(text)): string[] {
  const says = (word: string) => !PLUMBING.has(word) || (isOfRecord && ALSO_RECORDS.has(word));
  return withoutLooseJoints(labelWords(text).filter((word) => says(word) && !/^([a-wyz]|\d+)$/.test(word)));
}

/** The words of a component's name. A `TitleCard` is no card, and `DeleteCard` may delete one. */
export const componentWords = (name = ''): string[] =>
  codeWords(name.replace(/(?<!^|Add|Create|New|Edit|Update|Delete|[-_])-?[cC]ard$/, ''), true);

export function singular(word: string): string {
  if (
    /(ss|us|is|settings|preferences|news|analytics|series|credentials|props|axios)$/.test(word) ||
    word.length < 4
  )
    return word;
  if (word === 'people') return 'person';
  if (/(movies|cookies|caches)$/.test(word)) return word.slice(0, -1);
  return /(ss|sh|ch|x|tus)es$/.test(word) ? word.slice(0, -2) : word.replace(/ies$/, 'y').replace(/s$/, '');
}

export const plural = (noun: string): string =>
  noun.endsWith('s') ? noun : `${noun.replace(/(?<![aeiou])y$/, 'ie').replace(/(ch|sh|x)$/, '$1e')}s`;

/** A name of at most five words, none of them twice. */
export function toName(words: string[]): string {
  const isIn = (phrase: string, word: string) =>
    singular(phrase) === singular(word) || phrase.split('-').includes(word);
  const unique = words.filter((word, index) => words.findIndex((each) => isIn(each, word)) === index);
  return withoutLooseJoints(unique.slice(0, 5)).join('-');
}
