'use client';
import { useLayoutEffect, useRef, type RefObject } from 'react';
import { useIsInBrowser } from '../../display/useLocale.js';
import { useFormReset } from '../controls/useFormReset.js';

interface Options {
  value: number | null;
  /** What a reset of the form goes back to. */
  resetValue: number | null | undefined;
  /** Stops the form from being sent. */
  fault: string | undefined;
  hold: (value: unknown) => void;
}

interface NumberTwin {
  twin: RefObject<HTMLInputElement | null>;
  /** Sets it and fires native events, for `onChange` and the form. */
  report: (value: number | null) => void;
}

/** Keeps a number in a native number input, so that any form validates, sends and resets it as one. */
export function useNumberTwin({ value, resetValue, fault, hold }: Options): NumberTwin {
  const twin = useRef<HTMLInputElement>(null);
  const isHydrated = useIsInBrowser();

  useLayoutEffect(() => {
    const input = twin.current;
    if (!input) return;
    if (isHydrated) {
      input.value = String(value ?? '');
      input.setCustomValidity(fault ?? '');
    }
    // Keeps what was typed in the server's HTML, before hydration.
    else if (input.value !== input.defaultValue) hold(input.value);
  });
  useFormReset(twin, (input) => {
    input.defaultValue = String(resetValue ?? '');
    hold(resetValue);
  });

  function report(next: number | null) {
    const input = twin.current;
    if (!input) return;
    // React passes an event on only if the value differs from the last one that it saw being set.
    input.value = next === null ? '0' : '';
    Reflect.set(HTMLInputElement.prototype, 'value', String(next ?? ''), input);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }
  return { twin, report };
}
