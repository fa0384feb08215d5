import type { Call, SourceElement } from '../markup/tree.js';
import { allCallsOf, callsOf, isMeaningful, isSetterCall, NAVIGATION, SETTER } from './handlerCalls.js';
import { topicOf, type Domain } from './nouns.js';
import type { FileContext } from './surroundings.js';
import { changes, isAboutView, isHighRisk, isVerb, meaningOf, type Clue, type Meaning } from './verbs.js';
import { codeWords, labelWords, singular } from './words.js';

/** Functions that only answer a question. */
const GETTER = /(^|\.)(get|is|has|can|should|format|validate)[A-Z\d]\w*$/;
const WRITE = /\.(mutate|mutateAsync|post|put|patch)$|(^|\.)use\w*Mutation$|^mutate(Async)?$/;
/** Variables that hold what is about to be deleted. */
const DOOMED = /(To(Delete|Remove)|\b(deleted?|removed)(List|Ids))\w*$/;
const SYNONYMS = new Map([
  ['put', 'update'],
  ['patch', 'update'],
  ['redirect', 'open'],
  ['navigate', 'open'],
]);

/** A setter of React state. Most only change what is shown, and `setTodos(todos.filter(…))` removes a todo. */
function meaningOfSetter({ name, texts: [value] }: Call, next: Call | undefined): Meaning | undefined {
  const words = codeWords(name);
  const nouns = words.filter((word) => !/^(set|open|show|visible|anchor|el|state)$/.test(word));
  // `setViewedUser(user)` and `setEditingId(id)` open that record.
  const [, opens] = /^set(View|Edit)(ed|ing)?(?!Mode|Type|Port)[A-Z]/.exec(name.replace('this.', '')) ?? [];
  if (opens && value === undefined) return meaningOf([opens.toLowerCase(), ...words.slice(2)], true);
  const isChoice = /select|checked|active|current|filtered/i.test(name);
  if (!isAboutView(words) && !isChoice) {
    if (/\.(filter|toSpliced)$/.test(next?.name ?? '')) return meaningOf(['remove', ...nouns], true);
    const meaning = meaningOf(words, true);
    return meaning?.type === 'delete'
      ? meaning
      : { verb: 'set', nouns, type: 'mutate', risk: 'low', isVague: false };
  }
  const looks = { nouns, type: 'read', risk: 'none', isVague: false } as const;
  if (!/open|show|visible|modal|dialog|drawer|anchor/i.test(name)) {
    return isChoice
      ? { ...looks, verb: 'select', nouns: nouns.filter((noun) => !/^(selected|active|current)$/.test(noun)) }
      : { ...looks, verb: 'set' };
  }
  if (value === 'false' || value === 'null') return { ...looks, verb: 'close' };
  return value !== undefined || /anchor/i.test(name)
    ? { ...looks, verb: 'open', type: 'navigate' }
    : { ...looks, verb: 'toggle' };
}

/** The words of a function's name. `api.users.remove` removes one user, and `redirectToCart` opens the cart. */
const wordsOfCall = (name: string) =>
  codeWords(name.replace(/\w+(?=\.)/g, singular).replace(/(redirect|navigate)To(?=[A-Z])/, '$1')).map(
    (word) => SYNONYMS.get(word) ?? word,
  );

/** A method may say more than its owner: `editDialog.open` only opens, and `userClient.createToken` makes a token. */
function narrowedToMethod(meaning: Meaning, name: string): Meaning {
  const method = meaningOf(wordsOfCall(name.replace(/.*\./, '')), true);
  if (!method) return meaning;
  if (/^(open|show)$/.test(method.verb) && method.nouns.length === 0 && !isHighRisk(meaning))
    return { ...method, verb: 'open', type: 'navigate', nouns: meaning.nouns };
  // In `shareService.downloadFile` and `column.setFilter`, only the method says what is done.
  const owner = name.replace(/\.?\w*$/, '');
  const isHolder = /(Service|Api|Client|Store)$/.test(owner) || !wordsOfCall(owner).some(isVerb);
  if (isHolder && method.verb !== meaning.verb && !method.isVague && !isHighRisk(meaning)) return method;
  return method.verb === meaning.verb && topicOf(method.nouns).length > 0
    ? { ...meaning, nouns: method.nouns }
    : meaning;
}

/** A request's address names its record, and may end in what is done to it: `/api/v1/orders/7/refund`. */
function withAddress(meaning: Meaning, address: string, { costly }: Domain): Meaning {
  const parts = address.replace(/\?.*|^https?:\/\/[^/]*/gs, '').split('/');
  const [last = [], before = []] = parts
    .map((part) => codeWords(part).filter((word) => !/^v\d+$/.test(word)))
    .filter((words) => words.length > 0)
    .reverse();
  const said = isVerb(last[0] ?? '')
    ? meaningOf([...last, ...before.map(singular)], true, costly)
    : undefined;
  const isPlainer = said && changes(said) && (isHighRisk(said) || !isHighRisk(meaning));
  return isPlainer ? said : { ...meaning, nouns: last.map(singular) };
}

export function meaningOfCall(
  call: Call,
  next: Call | undefined,
  { domain }: FileContext,
): Meaning | undefined {
  const { name, texts } = call;
  if (SETTER.test(name)) return meaningOfSetter(call, next);
  if (/\.(toggleSorting|getToggleSortingHandler)$/.test(name)) return meaningOf(['sort'], true);
  if (call.isValue && GETTER.test(name)) return undefined;
  if (name.endsWith('.showModal')) return meaningOf(['open', 'dialog'], true);
  if (/clipboard\.(write|copy)/.test(name)) return meaningOf(['copy'], true);
  if (/(^|\.)(modal|dialog)\.(remove|destroy(All)?)$/i.test(name)) return meaningOf(['close'], true);
  if (name.endsWith('.reload')) return meaningOf(['reload'], true);
  if (NAVIGATION.test(name)) {
    const isBack = /back$/i.test(name) || texts[0] === '-1';
    const place = isBack
      ? []
      : texts[0] === '/'
        ? ['home']
        : labelWords(texts[0]?.replace(/\?.*|^null$/s, '') ?? '').slice(-2);
    return { verb: isBack ? 'back' : 'open', nouns: place, type: 'navigate', risk: 'none', isVague: false };
  }
  // In `updateMask.push`, the first words name a list and not what is done.
  if (/\.(push|unshift)$/.test(name)) return undefined;
  if (/^(window\.)?confirm$/.test(name))
    return { verb: 'confirm', nouns: [], type: 'mutate', risk: 'high', isVague: true };
  if (/^(\w*(form|mutation)\w*\.reset\w*|reset|\w*\.?resetForm)$/i.test(name))
    return { verb: 'reset', nouns: [], type: 'mutate', risk: 'low', isVague: false };
  // For `fetch` and `dispatch`, use the HTTP method or the action's type in place of the function's name.
  const said =
    texts.find((text) => /^(DELETE|POST|PUT|PATCH)$/i.test(text)) ??
    (name.endsWith('dispatch') ? texts[0] : undefined) ??
    name;
  const words = wordsOfCall(said);
  // `useDeleteUser` says what its result does, and `usePeerSync` does not.
  if (/^use[A-Z]/.test(name) && !isVerb(words[0] ?? '') && !words.includes('delete')) return undefined;
  const sends = /(^|\.)(post|mutate|mutateAsync)$/i.test(said);
  const meaning = meaningOf(
    words.filter((word) => !sends || word !== 'post'),
    true,
    domain.costly,
  );
  const found = meaning ? narrowedToMethod(meaning, said) : sends ? meaningOf(['submit'], true) : undefined;
  const address = texts.find((text) => /^\S*\s?\/\w|^\w+\//.test(text));
  return found && address && topicOf(found.nouns).length === 0 ? withAddress(found, address, domain) : found;
}

/** Whether a control's handler only empties single values, as `setColor(null)` does and `setTodos([])` does not. */
export function onlyEmptiesValues(element: SourceElement): boolean {
  const calls = callsOf(element).filter(({ isLocal }) => !isLocal);
  return (
    calls.length > 0 &&
    calls.every(({ name, texts: [value] }) => SETTER.test(name) && (value === '' || value === 'null'))
  );
}

/** Whether a call that gives a value may do harm as well. `mergeShifts(a, b)` and `removeEmptyKeys(a)` only work one out. */
export const soundsHarmful = (meaning: Meaning | undefined): boolean =>
  isHighRisk(meaning) &&
  !/^(merge|empty|block|accept)$/.test(meaning?.verb ?? '') &&
  !/^(empty|duplicates|undefined|null|trailing|prefix|whitespace)$/.test(meaning?.nouns[0] ?? '');

/** What some calls say is done. One that gives a value counts only if it sounds harmful. */
export function cluesOf(calls: Call[], context: FileContext): Clue[] {
  return calls.flatMap((call, index) => {
    const meaning = isMeaningful(call) && meaningOfCall(call, calls[index + 1], context);
    if (!meaning || (call.isValue && !soundsHarmful(meaning))) return [];
    const isSetter = isSetterCall(call);
    const isWrite = WRITE.test(call.name);
    // `save({ toDelete: ids })` deletes too.
    const deletes = changes(meaning) && !isSetter && call.paths?.some((path) => DOOMED.test(path));
    const risk = deletes ? 'high' : meaning.risk;
    return [{ ...meaning, risk, source: `it calls ${call.name}`, isLocal: call.isLocal, isSetter, isWrite }];
  });
}

/** What the functions that a control calls say that it does, outermost first. */
export const handlerClues = (element: SourceElement, context: FileContext): Clue[] =>
  cluesOf(allCallsOf(element), context);

/** A function that a control calls, whose name says nothing known and whose body is in another file. */
export const unknownCallOf = (element: SourceElement, context: FileContext): string | undefined =>
  callsOf(element).find(
    (call) =>
      !call.isLocal &&
      !call.isValue &&
      !call.holder &&
      codeWords(call.name).some((word) => !/^(get|is|has|format|validate|check)$/.test(word)) &&
      !GETTER.test(call.name) &&
      !/(^|\.)use[A-Z]/.test(call.name) &&
      !meaningOfCall(call, undefined, context),
  )?.name;
