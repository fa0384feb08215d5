import { clip } from '../cli/terminal.js';
import { withoutPlaceholders } from './html/readHtml.js';
import { isKey, plainMessage, wordsOfKey } from './messages/wordsOfKey.js';
import { nameOf } from './recognize.js';
import { ancestorsOf, has, textOf, type Code, type SourceElement } from './tree.js';

const tidy = (text: string) => withoutPlaceholders(text).replace(/\s+/g, ' ').trim();

/** Of `saving ? 'Saving…' : 'Save'`, the text that is shown at rest. */
function restingText(code: Code | undefined): string {
  const texts = code?.texts().filter((text) => /[^\s\d]/.test(text)) ?? [];
  const isPassing = /^\s*(\w+ing\b|please wait|(copied|saved|sent)\b)|(\.\.\.|…|disabled)\s*$/i;
  // One button that says "Create user" or "Update user" saves a user.
  const creating = texts.find((text) => /^\s*(create|add)\b(?! to )/i.test(text));
  if (creating && texts.some((text) => /^\s*(update|save|edit|done)\b/i.test(text)))
    return creating.replace(/\w+( new)?/i, 'Save');
  // `title || 'Untitled'` shows the title.
  const own = texts.filter((text) => !/^(untitled|unnamed|unknown)\b/i.test(text));
  return own.find((text) => !isPassing.test(text)) ?? own[0] ?? '';
}

/** The text of the first of these props that shows any. */
export function propText(element: SourceElement, ...names: string[]): string {
  for (const name of names) {
    const attribute = element.attributes.get(name);
    const inner = element.children.find(({ slot }) => slot !== undefined && slot === attribute?.name);
    const text = tidy(attribute?.text ?? (restingText(attribute?.code) || (inner ? contentText(inner) : '')));
    if (text && text !== 'true') return isKey(text) ? wordsOfKey(text, element.messages) : text;
  }
  return '';
}

/** The words between an element's tags, as far as the source states them. */
export function contentText(element: SourceElement, isInner = false): string {
  const name = nameOf(element);
  if (
    /^(svg|select|kbd)$|Shortcut$|Icon$|^Avatar/.test(name) ||
    (isInner && /^Tooltip(Content|Portal)$/.test(name)) ||
    /material-(icons|symbols)/.test(textOf(element, 'class') ?? '')
  )
    return '';
  const isTranslated = /^(FormattedMessage|Trans|Translate|T)$/.test(name);
  if (isTranslated && element.content.length === 0) {
    const given = textOf(element, 'defaultmessage', 'defaults');
    const key = element.attributes.get('i18nkey') ?? element.attributes.get('id');
    return given
      ? plainMessage(given)
      : wordsOfKey(key?.text ?? key?.code?.choices()[0] ?? '', element.messages);
  }
  if (name === 'img' || (/^\w*(Text|Label)$/.test(name) && element.content.length === 0))
    return propText(element, 'alt', 'primary', 'label', 'text');
  let isChosen = false;
  const pieces = element.content.map((part) => {
    if (typeof part === 'string') return part;
    if (!('tag' in part)) {
      // Of `{a && 'Send'}{b && 'Call'}`, too, only one is shown.
      const text = isChosen && /^[^?]*&&/.test(part.source) ? '' : restingText(part);
      isChosen = text !== '' || (isChosen && part.source.includes('&&'));
      return ` ${text} `;
    }
    // Of the elements that one expression chooses between, only one is shown.
    const text = part.isConditional && isChosen ? '' : contentText(part, true);
    if (part.isConditional && /^(\w+ing\b|copied)/i.test(text)) return '';
    isChosen ||= Boolean(part.isConditional && text);
    return ` ${text} `;
  });
  const text = tidy(pieces.join(''));
  return isTranslated && isKey(text) ? wordsOfKey(text, element.messages) : text;
}

/** The tooltip around a control: a prop of it, or a part that stands beside the control or beside its trigger. */
function tooltipOf(element: SourceElement): string {
  const isTooltip = (each: SourceElement) => /Tooltip(Trigger)?$/.test(nameOf(each));
  const around = ancestorsOf(element).slice(0, 3);
  // What stands between them must wrap the control alone, as a menu's trigger does.
  const end = around.findIndex(
    (each) => !isTooltip(each) && each.children.length > 1 && !each.tag.endsWith('Menu'),
  );
  const texts = around
    .slice(0, end < 0 ? undefined : end)
    .filter(isTooltip)
    .map((tooltip) => {
      const part = tooltip.children.find(
        (each) => /Tooltip(Content|Popup)?$/.test(nameOf(each)) && !around.includes(each),
      );
      return propText(tooltip, 'title', 'label', 'content', 'text') || (part ? contentText(part) : '');
    });
  return texts.find(Boolean) ?? '';
}

/** The words of a control. One that shows a title and a long description goes by its title. */
function titleOrContent(element: SourceElement): string {
  const text = contentText(element);
  if (text.split(' ').length <= 6) return text;
  const first = element.children.find((child) => !child.slot && contentText(child) !== '');
  return first && text.startsWith(contentText(first)) ? titleOrContent(first) : text;
}

/** Whether the first words of a control come from a variable. Its fixed words are then only details. */
export function startsWithValue(element: SourceElement): boolean {
  const firstIn = ({ content }: SourceElement): boolean | undefined =>
    content
      .map((part) => {
        if (typeof part === 'string') return /\p{L}/u.test(part) ? false : undefined;
        if ('tag' in part) return firstIn(part) ?? (contentText(part) ? false : undefined);
        if (part.texts().length > 0) return false;
        return /^[\w$]+(\??\.[\w$]+)+$/.test(part.source) && !/icon|length|count|size/i.test(part.source)
          ? true
          : undefined;
      })
      .find((answer) => answer !== undefined);
  return !has(element, 'aria-label') && firstIn(element) === true;
}

/** What a button or a link is called. */
export function labelOf(element: SourceElement): string {
  // `<Item render={<Link />}>Support</Item>` shows the words of its parent.
  const isLent = element.slot === 'render' && element.content.length === 0;
  const text = titleOrContent((isLent && element.parent) || element);
  return (
    propText(element, 'aria-label') ||
    (/\p{L}/u.test(text) ? text : '') ||
    propText(
      element,
      'label',
      'title',
      'tooltip',
      'text',
      'content',
      'primary',
      'primarytext',
      'buttontext',
      'alt',
      'description',
    ) ||
    (nameOf(element) === 'input' ? propText(element, 'value') : '') ||
    tooltipOf(element) ||
    text
  );
}

const IDENTIFYING = [
  'data-ai-id',
  'data-ai-action',
  'axag-intent',
  'action',
  'id',
  'name',
  'type',
  'href',
  'to',
  'onclick',
  'onsubmit',
];

/** An element in one short line, for a report. It shows no field's value. */
export function describeElement(element: SourceElement, hasLabel: boolean): string {
  const attributes = IDENTIFYING.flatMap((name) => element.attributes.get(name) ?? []).slice(0, 2);
  const written = attributes.map(({ name, text, code }) =>
    text === undefined
      ? ` ${name}={${clip(code?.source.replace(/\s+/g, ' ') ?? '')}}`
      : // The query of an address may hold a token.
        ` ${name}=${JSON.stringify(clip(/^(href|action)$/.test(name) ? text.replace(/\?.*/s, '') : text))}`,
  );
  return `<${element.tag}${written.join('')}>${hasLabel ? clip(labelOf(element)) : ''}`;
}
