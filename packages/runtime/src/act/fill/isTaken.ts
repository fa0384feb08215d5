import type { FieldValue } from '@cortexui/contract';
import type { Field } from '../../core/types.js';

const FILLER = /[\s\p{P}\p{Sc}+]/u;
const DECIMAL = /^-?\d+(\.\d+)?$/;

/** Whether `held` is `wanted` with only spacing or punctuation added, or its case changed. */
export function isMasked(wanted: string, held: string): boolean {
  // A decimal mark or a sign that a mask adds to an amount makes it another amount.
  const bare = held.replace(/[\s\p{Sc}]/gu, '');
  const amount = /,\d\d?$/.test(bare) ? bare.replaceAll('.', '').replace(',', '.') : bare.replaceAll(',', '');
  if (DECIMAL.test(wanted) && DECIMAL.test(amount) && /[.-]/.test(amount))
    return Number(wanted) === Number(amount);

  // A phone or card number may be regrouped as well.
  const letters = Array.from(
    (/^[\d(+][\d\s()-]*$/.test(wanted) ? wanted.replace(/[\s()-]/g, '') : wanted).toLowerCase(),
  );
  let matched = 0;
  for (const letter of held.toLowerCase()) {
    if (letter === letters[matched]) matched++;
    else if (!FILLER.test(letter)) return false;
  }
  return matched === letters.length;
}

/** Whether a field took the value that was written to it. */
export function isTaken({ type, options }: Field, wanted: FieldValue, held: FieldValue): boolean {
  if (Array.isArray(wanted)) {
    return (
      Array.isArray(held) && held.length === wanted.length && wanted.every((item) => held.includes(item))
    );
  }
  const [wantedText, heldText] = [String(wanted ?? ''), String(held ?? '')];
  if (wantedText === heldText) return true;
  return (
    !options && /^(text|textarea|tel|email|url|search|password)$/.test(type) && isMasked(wantedText, heldText)
  );
}
