import { clip } from '../cli/terminal.js';
import { withoutPlaceholders } from './html/readHtml.js';
import { isKey, plainMessage, wordsOfKey } from './messages/wordsOfKey.js';
import { nameOf } from './recognize.js';
import { textOf, type Code, type SourceElement } from './tree.js';

const tidy = (text: string) => withoutPlaceholders(text).replace(/\s+/g, ' ').trim();

/** Of `saving ? 'Saving…' : 'Save'`, the text that is shown at rest. */
function restingText(code: Code | undefined): string {
  const texts = code?.texts().filter((text) => text.trim()) ?? [];
  return texts.find((text) => !/^\s*(\w+ing\b|please wait)|(\.\.\.|…)\s*$/i.test(text)) ?? texts[0] ?? '';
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
export function contentText(element: SourceElement): string {
  const name = nameOf(element);
  if (
    /^(svg|select|kbd)$|Shortcut$|Icon$|^Avatar/.test(name) ||
    /material-(icons|symbols)/.test(textOf(element, 'class') ?? '')
  )
    return '';
  if (/^(FormattedMessage|Trans|Translate|T)$/.test(name) && element.content.length === 0) {
    const given = textOf(element, 'defaultmessage', 'defaults');
    const key = element.attributes.get('i18nkey') ?? element.attributes.get('id');
    return given
      ? plainMessage(given)
      : wordsOfKey(key?.text ?? key?.code?.choices()[0] ?? '', element.messages);
  }
  if (name === 'img' || name === 'ListItemText') return propText(element, 'alt', 'primary');
  let isChosen = false;
  const pieces = element.content.map((part) => {
    if (typeof part === 'string') return part;
    if (!('tag' in part)) {
      const text = restingText(part);
      isChosen = text !== '';
      return ` ${text} `;
    }
    // Of the elements that one expression chooses between, only one is shown.
    const text = part.isConditional && isChosen ? '' : contentText(part);
    if (part.isConditional && /^\w+ing\b/.test(text)) return '';
    isChosen ||= Boolean(part.isConditional && text);
    return ` ${text} `;
  });
  return tidy(pieces.join(''));
}

/** What a button or a link is called. */
export function labelOf(element: SourceElement): string {
  const { parent } = element;
  const text = contentText(element);
  return (
    propText(element, 'aria-label') ||
    (/\p{L}/u.test(text) ? text : '') ||
    propText(element, 'label', 'title', 'tooltip', 'text', 'content', 'primary', 'primarytext', 'alt') ||
    (nameOf(element) === 'input' ? propText(element, 'value') : '') ||
    (parent && nameOf(parent).endsWith('Tooltip') ? propText(parent, 'title', 'label', 'content') : '') ||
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
