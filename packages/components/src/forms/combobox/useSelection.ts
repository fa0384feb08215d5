'use client';
import type { FieldOption } from '@cortexui/contract';
import { useLayoutEffect, useMemo, useRef, useState, type RefObject } from 'react';
import { valueOfSelect } from '../controls/choices.js';
import type { Composite } from '../controls/useCompositeRef.js';
import { setDefaultOptions, useFormReset } from '../controls/useFormReset.js';

interface Selection {
  select: RefObject<HTMLSelectElement | null>;
  /** The chosen options. A value that is not among the options counts as none, as in a native select. */
  chosen: FieldOption[];
  /** Sets the select's value and fires native events, for `onChange` and the form. */
  choose: (value: unknown) => void;
  /** Takes what the select holds as the uncontrolled value. */
  noteChoice: () => void;
  /** Goes back to the default. */
  restart: () => void;
  composite: Composite;
}

function toList(value: unknown): string[] {
  return [value ?? []].flat().map(String).filter(Boolean);
}

function write(select: HTMLSelectElement, value: unknown) {
  const values = new Set(toList(value));
  if (select.multiple) for (const option of select.options) option.selected = values.has(option.value);
  else select.value = [...values][0] ?? '';
}

/** A combobox's value, which lives in a native select so that it validates, submits and resets as one. */
export function useSelection(
  options: readonly FieldOption[],
  value: unknown,
  defaultValue: unknown,
): Selection {
  const select = useRef<HTMLSelectElement>(null);
  const [held, setHeld] = useState(defaultValue);

  const wanted = new Set(toList(value === undefined ? held : value));
  const chosen = options.filter((option) => wanted.has(option.value));

  useFormReset(select, (element) => {
    setDefaultOptions(element, value === undefined ? defaultValue : value);
    setHeld(defaultValue);
  });

  const composite = useMemo(
    (): Composite => ({
      get: () => (select.current ? valueOfSelect(select.current) : ''),
      set(_root, next) {
        if (select.current) write(select.current, next);
        setHeld(next);
      },
      focusTarget: (root) => root.querySelector<HTMLElement>('input[role=combobox]') ?? select.current,
    }),
    [],
  );

  function choose(next: unknown) {
    const element = select.current;
    if (!element) return;
    const before = JSON.stringify(valueOfSelect(element));
    write(element, next);
    if (JSON.stringify(valueOfSelect(element)) === before) return;
    for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
  }

  const noteChoice = () => setHeld(select.current && valueOfSelect(select.current));

  // Keeps a choice that was made in the server's HTML, before hydration.
  useLayoutEffect(() => {
    const early = select.current && valueOfSelect(select.current);
    if (toList(early).length > 0) setHeld(early);
  }, []);

  return { select, chosen, choose, noteChoice, restart: () => setHeld(defaultValue), composite };
}
