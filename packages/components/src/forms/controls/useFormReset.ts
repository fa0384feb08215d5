'use client';
import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import type { Control } from '../form/controls.js';

/** Calls `onReset` just before the control's form puts its controls back to their defaults. */
export function useFormReset<Target extends Control | HTMLFieldSetElement>(
  control: RefObject<Target | null>,
  onReset: ((control: Target) => void) | undefined,
): void {
  const latest = useRef(onReset);
  useLayoutEffect(() => void (latest.current = onReset));

  const isWanted = Boolean(onReset);
  useEffect(() => {
    // On the root, to come after any handler that cancels the reset or changes state for it.
    const root = isWanted ? control.current?.getRootNode() : undefined;
    const listener = (event: Event) => {
      const element = control.current;
      if (element && event.target === element.form && !event.defaultPrevented) latest.current?.(element);
    };
    root?.addEventListener('reset', listener);
    return () => root?.removeEventListener('reset', listener);
  }, [control, isWanted]);
}

/** Makes a reset leave these options selected. React sets a select's defaults only when it mounts. */
export function setDefaultOptions(select: HTMLSelectElement, value: unknown): void {
  const values = new Set([value].flat().map(String));
  for (const option of select.options) option.defaultSelected = values.has(option.value);
}

/** Makes a reset leave a controlled checkbox or radio as React has it. */
export function keepChecked(input: HTMLInputElement): void {
  input.defaultChecked = input.checked;
}
