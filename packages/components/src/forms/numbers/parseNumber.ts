import { getFormat } from '../../display/getFormat.js';
import { toLatinDigits } from '../controls/toLatinDigits.js';

/** Why some text gives no number. */
export type Unreadable = 'not-a-number' | 'too-precise';

/** Whole digits with one kind of group mark, as in `1,234,567` or India's `12,34,567`. */
const GROUPED = /^[1-9]\d{0,2}(?:(\D)\d{2,3}(?=\1))*(\D)\d{3}$/;

const isGrouped = (whole: string) => GROUPED.test(whole) && new Set(whole.match(/\D/g)).size === 1;

/** The text that a format writes around a number, longest first, and the locale's marks. */
function readFormat(locale: string | undefined, options: Intl.NumberFormatOptions) {
  const format = getFormat(Intl.NumberFormat, locale, options);
  const units = [1, 2, 5, 1.5]
    .flatMap((sample) => format.formatToParts(sample))
    .flatMap(({ type, value }) => (/currency|unit|percent/.test(type) ? value : []));
  if (options.currency) {
    const narrow = getFormat(Intl.NumberFormat, locale, { ...options, currencyDisplay: 'narrowSymbol' });
    units.push(
      options.currency,
      ...narrow.formatToParts(1).flatMap((part) => (part.type === 'currency' ? part.value : [])),
    );
  }
  const plain = getFormat(Intl.NumberFormat, locale, { numberingSystem: options.numberingSystem });
  const marks = new Map(plain.formatToParts(1234567.5).map(({ type, value }) => [type, simplify(value)]));
  return { units: units.map(simplify).toSorted((a, b) => b.length - a.length), marks };
}

/** One spelling for each of the digits, signs and marks that keyboards and locales have. */
function simplify(text: string) {
  return toLatinDigits(text)
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\s'’\u066c]/g, ' ')
    .replaceAll('\u066b', '.');
}

/** Splits text into the whole part and the fraction. The locale decides only ambiguous cases. */
function split(text: string, marks: Map<string, string>): [whole: string, fraction: string] | undefined {
  const [, whole = text, mark, fraction = ''] = /^(.*)([.,])(\d*)$/.exec(text) ?? [];
  const canBeDecimal = !(mark && whole.includes(mark)) && (/^\d*$/.test(whole) || isGrouped(whole));
  const asDecimal = canBeDecimal ? ([whole.replace(/\D/g, ''), fraction] as [string, string]) : undefined;
  if (!mark || !isGrouped(text)) return asDecimal;
  if (!asDecimal || mark === marks.get('group')) return [text.replace(/\D/g, ''), ''];
  return mark === marks.get('decimal') ? asDecimal : undefined;
}

/**
 * Reads a number as a person typed or pasted it, in a locale and a format. Empty text gives `null`.
 * It never guesses: text that is not clearly one number, or that a double would round, is unreadable.
 */
export function parseNumber(
  typed: string,
  locale: string | undefined,
  options: Intl.NumberFormatOptions,
): number | null | Unreadable {
  if (typed.trim() === '') return null;
  const { units, marks } = readFormat(locale, options);
  const bare = units.reduce((text, unit) => text.replace(unit, ''), simplify(typed)).trim();
  // Accountants write a negative amount in brackets, and some locales put the sign last.
  const signed = bare.replace(/^\((.*)\)$|^([^-+]*)-$/, '-$1$2');
  const [, sign = '', body = ''] = /^([-+]?) *([\d.,][\d., ]*?) *$/.exec(signed) ?? [];
  const parts = /\d/.test(body) ? split(body, marks) : undefined;
  if (!parts) return 'not-a-number';

  const [whole, fraction] = parts;
  const value = Number(`${sign}0${whole}.${fraction}0e${options.style === 'percent' ? -2 : 0}`) || 0;
  const digits = (whole + fraction.replace(/0+$/, '')).replace(/^0+/, '');
  const isExact = /^0*$/.test(fraction) ? Number.isSafeInteger(Number(whole)) : digits.length <= 15;
  return isExact ? value : 'too-precise';
}
