import type { Edit } from '../files/editBytes.js';
import type { Markup, SourceElement } from './tree.js';

/** An attribute's value: text, or in JSX an expression. */
export type Value = string | { code: string };

/** How a file writes attributes. */
export interface Style {
  quote: string;
  /** Whether other characters than ASCII must be escaped. */
  isAscii: boolean;
}

/** Where an element takes further attributes, and what goes before each: a space, or a line break and an indent. */
export interface Opening {
  at: number;
  separator: string;
}

/** The quote that a file puts around its first attribute. */
export function quoteOf({ text, elements }: Markup): string {
  for (const { attributes } of elements) {
    for (const { end } of attributes.values())
      if (/["']/.test(text[end - 1] ?? '')) return text[end - 1] ?? '"';
  }
  return '"';
}

export function openingOf({ insertAt, neighbour = 0 }: SourceElement, text: string): Opening {
  const lineBreak = /(\r\n?|\n)[ \t]*$/.exec(text.slice(Math.max(0, neighbour - 200), neighbour));
  return { at: insertAt, separator: lineBreak?.[0] ?? ' ' };
}

export function writeAttribute(name: string, value: Value, style: Style): string {
  const hex = (letter: string) => (letter.codePointAt(0) ?? 0).toString(16);
  if (typeof value !== 'string') {
    return `${name}={${style.isAscii ? value.code.replace(/\P{ASCII}/gu, (letter) => `\\u{${hex(letter)}}`) : value.code}}`;
  }
  const other = style.quote === '"' ? "'" : '"';
  const quote = value.includes(style.quote) && !value.includes(other) ? other : style.quote;
  // `<%` and `<?` start the placeholder of a server template, which a record id may be copied from.
  const escaped = value.replace(/[&"'\p{Cc}\P{ASCII}]|<(?![%?])/gu, (letter) => {
    const isSafe = /["']/.test(letter) ? letter !== quote : /[^&<\p{Cc}]/u.test(letter) && !style.isAscii;
    return isSafe ? letter : `&#x${hex(letter)};`;
  });
  return `${name}=${quote}${escaped}${quote}`;
}

export function insertAttributes(
  { at, separator }: Opening,
  attributes: [string, Value][],
  style: Style,
): Edit {
  const text = attributes.map(([name, value]) => separator + writeAttribute(name, value, style)).join('');
  return { start: at, end: at, text };
}
