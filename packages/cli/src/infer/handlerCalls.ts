import type { Call, SourceElement } from '../markup/tree.js';

/** Calls that any handler makes, whatever it is for. */
const NOISE = new RegExp(
  [
    /^(console|toast|message|notifications?|alert|JSON|Object|Array|Math|Promise|String|Number|Date|URL|Boolean)\b/,
    /^(parseInt|parseFloat|t|z|event|evt|e|ev|paths|routes|ROUTES|moment|dayjs|intl|i18n|translate|formatMessage)\b/,
    /^use(\w*(Form|State|Ref|Context|Store|Toast)|Callback|Memo|Navigate|Router|History|Dispatch|Disclosure|\w*Params)$/,
    /(Storage|classList|[pP]arams|[fF]ormData|[cC]ookies?|^document|queryClient)\./,
    /^(selected|new|next|prev)\w*\.(add|delete)$/,
    /(EventListener|Timeout|Interval|Child|Errors?|ErrorBoundary|Cookie|Loading|Submitting|Queries|Toasts?|Snack[bB]ar)$/,
    /^(add|show|push|set|hide)Notification$|Ref\.current\.reset$|^clearSelect(ed|ion)$|[sS]elect(ion)?\.clear(All)?$|^(use)?[nN]otify$|^(generate|create)(UUID|Id|Key|ObjectURL|Element)|postMessage$|^(uuid\w*|nanoid)$/,
    /^(track|gtag|analytics|posthog)|^(send|log)Event$|^(requestAnimationFrame|startTransition)$/,
    /^(navigator|window)\.(?!confirm|open|location|history|print|scroll|clipboard)/,
    /\.(forEach|flatMap|concat|reduce|every|findIndex|indexOf|startsWith|endsWith)$/,
    /\.(map|filter|find|some|includes|focus|blur|trim|join|split|slice|then|catch|finally|get|has|test|match|json|blob|text|to[A-Z]\w+)$/,
    /(preventDefault|stopPropagation)$/,
    /(?<!location(\.href)?)=$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const HANDLER = /^(on(\w*click|press|tap|select|action|confirm|submit|finish)|(form)?action)$/;

export const NAVIGATION =
  /^(navigate|redirect|(\w+\.)*(history|router|navigation)\.(push|replace|navigate|back|goBack|go)|window\.open|(window\.)?location(\.\w+=?|=))$/i;
export const SETTER = /^((this\.)?(props\.)?)set[A-Z]/;

export const isSetterCall = ({ name, holder }: Call): boolean => holder === 'state' || SETTER.test(name);

/** Whether it is given only an empty value, as a setter that closes or clears something is. */
export const isEmptying = ({ texts, paths = [] }: Call): boolean =>
  paths.every((path) => path === 'undefined') &&
  texts.length > 0 &&
  texts.every((text) => /^(false|null|\[]|)$/.test(text));

/** The props that say what a control does when it is used. */
export const handlersOf = ({ attributes }: SourceElement) =>
  [...attributes].flatMap(([name, attribute]) =>
    HANDLER.test(name) && !/double|aux/.test(name) ? [attribute] : [],
  );

export function allCallsOf(element: SourceElement): Call[] {
  const calls = handlersOf(element).flatMap(({ code }) => code?.calls() ?? []);
  // To copy or download, a handler makes a temporary element, clicks it and removes it again.
  const makesElement = calls.some(({ name }) => name === 'document.createElement');
  return makesElement ? calls.filter(({ name }) => !/^\w+\.(click|remove)$/.test(name)) : calls;
}

export const isMeaningful = ({ name, holder }: Call): boolean =>
  name !== '' &&
  (name.endsWith('.showModal') || !NOISE.test(name) || (holder === 'form' && !SETTER.test(name)));

/** The calls of a control's handler that may say what it is for. */
export const callsOf = (element: SourceElement): Call[] => allCallsOf(element).filter(isMeaningful);
