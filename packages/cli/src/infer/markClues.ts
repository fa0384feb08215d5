import { labelOf } from '../markup/labelOf.js';
import { isTrigger, nameOf, type Recognizer } from '../markup/recognize.js';
import { ancestorsOf, descendantsOf, has, textOf, type SourceElement } from '../markup/tree.js';
import { handlersOf } from './handlerCalls.js';
import type { FileContext } from './surroundings.js';
import { meaningOf, type Clue } from './verbs.js';
import { codeWords, labelWords, wordSet } from './words.js';

const ICON_VERBS = wordSet(`
  delete remove edit add close search send copy download upload save refresh print share filter sort logout like favorite
  star play pause back archive block attach decrease undo redo restore`);
const ICON_SHAPES = new Map([
  ...['trash', 'trash2', 'bin'].map((shape) => [shape, 'delete'] as const),
  ...['pencil', 'pen'].map((shape) => [shape, 'edit'] as const),
  ...['x', 'times', 'xmark', 'cross2', 'clear', 'cancel'].map((shape) => [shape, 'close'] as const),
  ['plus', 'add'],
  ['minus', 'decrease'],
  ['eye', 'view'],
  ['heart', 'like'],
  ['paperclip', 'attach'],
]);
/** Icons that say something only by their whole name. */
const ICON_PHRASES: [RegExp, string[]][] = [
  [/\b(more (vert|horiz)|dots|ellipsis|kebab|options)/, ['open', 'menu']],
  [/\b(help|question|info(rmation)?)\b/, ['show', 'help']],
  [/\barrow (left|back)$/, ['back']],
];
const PROVIDER = /^(?:continue with )?(google|github|gitlab|facebook|apple|microsoft|twitter|discord)$/i;
const SIGN_IN_PAGE = /(log|sign)-?(in|up)|register|auth-?form/i;
const SYMBOLS: [RegExp, string][] = [
  [/^[×✕✖x]$/i, 'close'],
  [/^🗑/u, 'delete'],
];

/** A cross closes a dialog. On an item of a list it removes that item, unless its handler is named for closing. */
function verbAt(element: SourceElement, verb: string): string {
  const handler = element.attributes.get('onclick')?.code?.source ?? '';
  const removes =
    verb === 'close' &&
    element.loop &&
    handler &&
    !/close|cancel|dismiss|hide|\((false|null)\)/i.test(handler);
  return removes ? 'remove' : verb;
}

export function labelClue(
  element: SourceElement,
  { domain, path }: FileContext,
  label = labelOf(element),
): Clue | undefined {
  const verb = SYMBOLS.find(([symbol]) => symbol.test(label))?.[1];
  const place = element.component?.name ?? path.replace(/.*\//, '');
  const provider = SIGN_IN_PAGE.test(place) ? PROVIDER.exec(label)?.[1] : undefined;
  const words = labelWords(provider ? `Sign in with ${provider}` : label);
  const meaning = meaningOf(verb ? [verbAt(element, verb)] : words, false, domain.costly);
  return meaning && { ...meaning, source: `its label is ${JSON.stringify(label)}` };
}

function iconsOf(element: SourceElement, recognize: Recognizer): string[] {
  // An icon in a button inside this control belongs to that button.
  const isOwn = (inner: SourceElement) =>
    ancestorsOf(inner).find((each) => each === element || (recognize(each) && handlersOf(each)[0])) ===
    element;
  const isIcon = ({ tag, origin, slot }: SourceElement) =>
    /^(i|svg)$/.test(tag) || /icon|lucide|feather/i.test(`${tag} ${origin?.module} ${slot}`);
  const named = ({ attributes }: SourceElement) =>
    attributes.get('icon')?.text ?? attributes.get('icon')?.code?.source;
  const inside = [...descendantsOf(element)]
    .filter((inner) => isIcon(inner) && isOwn(inner))
    .map((icon) =>
      icon.isNative ? textOf(icon, 'class') : (textOf(icon, 'name') ?? named(icon) ?? icon.tag),
    );
  return (
    inside.length > 0 ? inside : [named(element), element.tag.endsWith('Icon') ? element.tag : undefined]
  ).flatMap((name) => name ?? []);
}

/** Icons whose picture is also a name for what they lead to. */
const ICON_NOUNS = new Map([
  ...['settings', 'cog', 'gear'].map((shape) => [shape, 'settings'] as const),
  ...['bell', 'notifications'].map((shape) => [shape, 'notifications'] as const),
  ...['help', 'question'].map((shape) => [shape, 'help'] as const),
  ...['info', 'history', 'calendar', 'language', 'home', 'menu'].map((shape) => [shape, shape] as const),
]);

export const wordsOfIcon = (element: SourceElement, { recognize }: FileContext): string[] =>
  iconsOf(element, recognize)
    .flatMap((name) => codeWords(name))
    .flatMap((word) => ICON_NOUNS.get(word) ?? [])
    .slice(0, 1);

/** The names that an element goes by in code, and its address. */
function marksOf(element: SourceElement): (string | undefined)[] {
  const method = textOf(element, 'method', 'data-method', 'data-turbo-method') ?? '';
  const overridden = element.children.some(
    (inner) => textOf(inner, 'name') === '_method' && /^delete$/i.test(textOf(inner, 'value') ?? ''),
  );
  return [
    /^delete$/i.test(method) || has(element, 'hx-delete') || overridden ? 'delete' : undefined,
    element.isNative ? undefined : element.tag.replace(/.*(Dialog|Sheet|Drawer|Menu|Dropdown)|Toggle/, ''),
    textOf(element, 'formaction', 'action', 'href', 'to')
      ?.replace(/[?#].*/s, '')
      .split('/')
      .slice(-3)
      .join(' '),
    textOf(element, 'id', 'data-testid', 'data-action', 'name'),
    /\b(delete|remove|destroy)\b/.exec(textOf(element, 'class') ?? '')?.[0],
  ];
}

/** What an element's component name, id, address or icon says that it does. */
export function markClues(element: SourceElement, { domain, recognize }: FileContext): Clue[] {
  const marks = marksOf(element).flatMap((mark = '') => {
    const meaning = meaningOf(codeWords(mark), true, domain.costly);
    return meaning ? [{ ...meaning, source: `it is marked ${JSON.stringify(mark.trim())}` }] : [];
  });
  // The icons in a form belong to its buttons.
  const icons = (recognize(element) === 'form' ? [] : iconsOf(element, recognize)).flatMap((name) => {
    const verb = codeWords(name)
      .map((word) => ICON_SHAPES.get(word) ?? word)
      .find((word) => ICON_VERBS.has(word));
    const phrase = ICON_PHRASES.find(([shape]) => shape.test(codeWords(name).join(' ')))?.[1];
    const meaning = meaningOf(verb ? [verbAt(element, verb)] : (phrase ?? []), true);
    return meaning ? [{ ...meaning, source: `its icon is ${name}` }] : [];
  });
  return [...marks, ...icons];
}

const LOOKS = 'variant buttontype color colorscheme appearance intent severity kind type class'.split(' ');
const DANGER =
  /^(error|red)$|(^|\s)((btn|button|is|bg|text)-+(outline-)?|outline-)?(danger|destructive)(\s|$)/;

/** Whether it is styled as dangerous. */
export function looksDangerous(element: SourceElement): boolean {
  const looks = LOOKS.flatMap((name) => {
    const { text, code } = element.attributes.get(name) ?? {};
    return text ?? code?.choices() ?? [];
  });
  return has(element, 'danger', 'destructive', 'negative') || looks.some((look) => DANGER.test(look));
}

const POPUP = /^(Menu|Popover|Dialog|Modal)$/;
/** An app's own dialog or menu, which takes its trigger as its only child: `<RenameDialog><Button /></RenameDialog>`. */
const WRAPS_TRIGGER = /Popup$|\w(Dialog|Modal|Drawer|Sheet|Dropdown|Popover)$|^DialogAction$/;
const isIdle = (element: SourceElement) =>
  handlersOf(element).length + element.spreads.length === 0 &&
  !has(element, 'form') &&
  textOf(element, 'htmltype', 'type') !== 'submit';
const isInTrigger = (element: SourceElement) =>
  isTrigger(element) || Boolean(element.slot?.startsWith('trigger'));

/** Whether the markup shows that it opens a menu or a dialog. */
export function opensSomething(element: SourceElement): boolean {
  const { parent, slot, tag } = element;
  const isInDropdown =
    parent &&
    (/^(Dropdown|Popover|Upload)$/.test(nameOf(parent)) ||
      (WRAPS_TRIGGER.test(nameOf(parent)) && parent.children.length === 1 && isIdle(element))) &&
    !slot &&
    !tag.endsWith('Item');
  const holdsDialog =
    /(Dialog|Modal|Drawer)Button$/.test(tag) &&
    handlersOf(element).length === 0 &&
    element.children.some((child) => !child.slot && !child.isNative && !/Icon|Text/.test(child.tag));
  // Some libraries put the popup inside its trigger. The popup's own controls open nothing.
  const nearest = [element, ...ancestorsOf(element).slice(0, 3)].find(
    (each) => isInTrigger(each) || (each !== element && POPUP.test(nameOf(each))),
  );
  return (
    Boolean(isInDropdown) ||
    holdsDialog ||
    (nearest !== undefined && isInTrigger(nearest)) ||
    (isIdle(element) && /^more (options|actions)$/i.test(labelOf(element))) ||
    has(element, 'aria-haspopup', 'aria-expanded', 'popovertarget') ||
    /^(?!tooltip$|button$)./.test(textOf(element, 'data-toggle', 'data-bs-toggle') ?? '')
  );
}
