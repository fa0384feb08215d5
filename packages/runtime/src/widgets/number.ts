import { readContract, type FieldValue } from '@cortexui/contract';
import { findUp } from '@cortexui/contract/internal';
import { keyword } from '../dom/entry.js';
import { mainOf, nativeOf, type Parts, type Widget } from './control.js';

export type DecimalMark = '.' | ',';

/** The decimal mark of the language that the element is in. */
export function decimalMarkAt(element: Element): DecimalMark {
  const language = findUp(element, (above) => above.getAttribute('lang'))?.getAttribute('lang');
  try {
    return (1.5).toLocaleString(language ?? 'en').includes(',') ? ',' : '.';
  } catch {
    // The page's `lang` is no language tag.
    return '.';
  }
}

/** Reads a number as a page may have formatted it. Text that is not clearly one stays text. */
export function parseNumber(text: string, mark: DecimalMark): FieldValue {
  const bare = text.replace(/[\s\p{Sc}'’]/gu, '').replace('−', '-');
  if (bare === '') return null;
  // With both marks in the text, the last one is the decimal mark in any language.
  const hasComma = /\.\d+,/.test(bare) || (mark === ',' && !/,\d+\./.test(bare));
  const plain = hasComma
    ? bare.replace(/(?<!^-?0)\.(?=\d{3}(\D|$))/g, '').replace(',', '.')
    : bare.replace(/,(?=\d{3}(\D|$))/g, '');
  return Number.isFinite(Number(plain)) ? Number(plain) : text;
}

/** The number that the widget has made of its text, if it tells. */
export function machineNumber(parts: Parts): string | undefined {
  const box = nativeOf(mainOf(parts));
  const twin = parts.twins
    .map(nativeOf)
    .find(
      ({ type, name, value }) => type === 'number' || (name && !box.name && !Number.isNaN(Number(value))),
    );
  return (
    readContract(parts.entry.element).value ?? twin?.value ?? box.getAttribute('aria-valuenow') ?? undefined
  );
}

/** A text box that holds a number, which it shows and parses in the way of some language. */
export const number: Widget = {
  kind: 'number',
  recognise: ({ inputs: [first], twins }, declared) =>
    first &&
    nativeOf(first).type === 'text' &&
    (declared === 'number' ||
      keyword(first, 'role') === 'spinbutton' ||
      (first.names.includes('aria-roledescription') &&
        /numeric|decimal/.test(keyword(first, 'inputmode') ?? '')) ||
      twins.some((twin) => nativeOf(twin).type === 'number')) &&
    'number',
  value(control) {
    const box = nativeOf(mainOf(control));
    const machine = machineNumber(control);
    return machine === undefined ? parseNumber(box.value, decimalMarkAt(box)) : parseNumber(machine, '.');
  },
};
