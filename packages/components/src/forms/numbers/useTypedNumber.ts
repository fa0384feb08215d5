'use client';
import { useCallback, useState } from 'react';
import { tidy, type NumberFormat } from './numberFormat.js';
import { parseNumber, type Unreadable } from './parseNumber.js';

interface Draft {
  text: string;
  /** What the text was read as. */
  value: number | null;
  unreadable?: Unreadable;
}

export interface TypedNumber {
  value: number | null;
  /** What the text box shows: what was typed, or else the value in its format. */
  text: string;
  unreadable: Unreadable | undefined;
  /** Takes typed text, and gives the value that it stands for. */
  type: (text: string) => number | null;
  /** Takes a value, and drops any typed text. */
  hold: (value: unknown) => void;
  /** Writes the value in its format again. Text that could not be read stays, to be corrected. */
  finish: () => void;
}

/** Form libraries and servers may hand over a number as text. */
function toValue(given: unknown): number | null {
  const value = given === null || given === '' ? NaN : Number(given);
  return Number.isFinite(value) ? tidy(value) : null;
}

/** A number and the text that stands for it. The text is left alone while it is being typed. */
export function useTypedNumber(
  controlled: number | null | undefined,
  initial: number | null | undefined,
  locale: string | undefined,
  format: NumberFormat,
): TypedNumber {
  const [own, setOwn] = useState(() => toValue(initial));
  const [draft, setDraft] = useState<Draft>();
  const value = controlled === undefined ? own : toValue(controlled);

  // A value that arrives from outside replaces the text.
  const [seen, setSeen] = useState(value);
  if (seen !== value) {
    setSeen(value);
    if (draft && draft.value !== value) setDraft(undefined);
  }

  const hold = useCallback((next: unknown) => {
    setDraft(undefined);
    setOwn(toValue(next));
  }, []);

  return {
    value,
    text: draft?.text ?? (value === null ? '' : format.write(value)),
    unreadable: draft?.unreadable,
    type(text) {
      const read = parseNumber(text, locale, format.options);
      const next: Draft =
        typeof read === 'string' ? { text, value: null, unreadable: read } : { text, value: read };
      setDraft(next);
      setOwn(next.value);
      return next.value;
    },
    hold,
    finish: () => setDraft((current) => (current?.unreadable ? current : undefined)),
  };
}
