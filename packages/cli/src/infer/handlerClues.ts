import { has, type Call, type SourceElement } from '../markup/tree.js';
import { topicOf } from './nouns.js';
import type { FileContext } from './surroundings.js';
import { isAboutView, isHighRisk, isVerb, meaningOf, type Clue, type Meaning } from './verbs.js';
import { codeWords, labelWords, singular } from './words.js';

/** Calls that any handler makes, whatever it is for. */
const NOISE = new RegExp(
  [
    /^(console|toast|message|notifications?|alert|JSON|Object|Array|Math|Promise|String|Number|Date|URL|Boolean)\b/,
    /^(parseInt|parseFloat|t|z|event|evt|e|ev|paths|routes|ROUTES|moment|dayjs)\b/,
    /^use(\w*(Form|State|Ref|Context|Store|Toast)|Callback|Memo|Navigate|Router|History|Dispatch|Disclosure|\w*Params)$/,
    /(Storage|classList|[pP]arams|[fF]ormData|[cC]ookies?|^document|queryClient)\./,
    /^(selected|new|next|prev)\w*\.(add|delete)$/,
    /(EventListener|Timeout|Interval|Child|Errors?|ErrorBoundary|Cookie|Loading|Submitting|Queries|Toast|Snackbar)$/,
    /^(add|show|push)Notification$|^(generate|create)(UUID|Id|Key|ObjectURL|Element)|postMessage$|^(uuid\w*|nanoid)$/,
    /^(track|gtag|analytics|posthog)|^(send|log)Event$/,
    /^(navigator|window)\.(?!confirm|open|location|history|print|scroll)/,
    /\.(forEach|flatMap|concat|reduce|every|findIndex|indexOf|startsWith|endsWith)$/,
    /\.(preventDefault|stopPropagation|map|filter|find|some|includes|focus|blur|trim|join|split|slice|then|catch|finally|get|has|to[A-Z]\w+)$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const NAVIGATION =
  /^(navigate|redirect|(\w+\.)*(history|router|navigation)\.(push|replace|navigate|back|goBack|go)|window\.open|(window\.)?location\.\w+)$/i;
const SETTER = /^(this\.)?set[A-Z]/;
const SYNONYMS = new Map([
  ['put', 'update'],
  ['patch', 'update'],
  ['redirect', 'open'],
  ['navigate', 'open'],
]);
const HANDLERS = 'onclick onpress onselect onconfirm onsubmit onfinish formaction action'.split(' ');

export const hasHandler = (element: SourceElement): boolean => has(element, ...HANDLERS);

function allCallsOf(element: SourceElement) {
  const calls = HANDLERS.flatMap((name) => element.attributes.get(name)?.code?.calls() ?? []);
  // To copy or download, a handler makes a temporary element and removes it again.
  const makesElement = calls.some(({ name }) => name === 'document.createElement');
  return makesElement ? calls.filter(({ name }) => !/^\w+\.remove$/.test(name)) : calls;
}

const isMeaningful = ({ name }: Call) => name !== '' && (name.endsWith('.showModal') || !NOISE.test(name));

/** The calls of a control's handler that may say what it is for. */
export const callsOf = (element: SourceElement): Call[] => allCallsOf(element).filter(isMeaningful);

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

function meaningOfCall(call: Call, next: Call | undefined, { domain }: FileContext): Meaning | undefined {
  const { name, texts } = call;
  if (SETTER.test(name)) return meaningOfSetter(call, next);
  if (name.endsWith('.showModal')) return meaningOf(['open', 'dialog'], true);
  if (name.endsWith('.reload')) return meaningOf(['reload'], true);
  if (NAVIGATION.test(name)) {
    const isBack = /back$/i.test(name) || texts[0] === '-1';
    const place = isBack ? [] : texts[0] === '/' ? ['home'] : labelWords(texts[0] ?? '').slice(-2);
    return { verb: isBack ? 'back' : 'open', nouns: place, type: 'navigate', risk: 'none', isVague: false };
  }
  // In `updateMask.push`, the first words name a list and not what is done.
  if (/\.(push|unshift)$/.test(name)) return undefined;
  if (/^(window\.)?confirm$/.test(name))
    return { verb: 'confirm', nouns: [], type: 'mutate', risk: 'high', isVague: true };
  if (/^(\w*form\w*\.reset|reset|\w*\.?resetForm)$/i.test(name))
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
  if (meaning) return narrowedToMethod(meaning, said);
  return sends ? meaningOf(['submit'], true) : undefined;
}

/** Whether a control's handler only empties single values, as `setColor(null)` does and `setTodos([])` does not. */
export function onlyEmptiesValues(element: SourceElement): boolean {
  const calls = callsOf(element).filter(({ isLocal }) => !isLocal);
  return (
    calls.length > 0 &&
    calls.every(({ name, texts: [value] }) => SETTER.test(name) && (value === '' || value === 'null'))
  );
}

/** What the functions that a control calls say that it does, outermost first. */
export function handlerClues(element: SourceElement, context: FileContext): Clue[] {
  return allCallsOf(element).flatMap((call, index, calls) => {
    const meaning = isMeaningful(call) && meaningOfCall(call, calls[index + 1], context);
    return meaning ? [{ ...meaning, source: `it calls ${call.name}`, isLocal: call.isLocal }] : [];
  });
}

/** A function that a control calls, whose name says nothing known and whose body is in another file. */
export const unknownCallOf = (element: SourceElement, context: FileContext): string | undefined =>
  callsOf(element).find(
    (call) =>
      !call.isLocal &&
      codeWords(call.name).some((word) => !/^(get|is|has|format|validate|check)$/.test(word)) &&
      !/(^|\.)(use|get|is|has|format|validate)[A-Z]/.test(call.name) &&
      !meaningOfCall(call, undefined, context),
  )?.name;
