'use client';
import { useContext, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { FormErrorsContext } from '../form/FormErrorsContext.js';

/** A row keeps its key, and so its controls and what was typed in them, wherever it moves. */
export interface Row<Item> {
  key: number;
  defaultValue: Partial<Item>;
}

interface Rows<Item> {
  rows: Row<Item>[];
  /** The rows after the last change, which may not be rendered yet. */
  latest: () => Row<Item>[];
  /** Makes new rows, which are not in the list yet. */
  create: (items: readonly Partial<Item>[]) => Row<Item>[];
  /** Changes the list. `then` runs once the page shows the change. */
  change: (next: Row<Item>[], then?: () => void) => void;
}

/** The rows of a list named `name`. Its form's errors follow their rows as these move. */
export function useRows<Item>(
  root: RefObject<HTMLElement | null>,
  name: string,
  initial: readonly Partial<Item>[],
): Rows<Item> {
  const [rows, setRows] = useState(() => initial.map((defaultValue, key) => ({ key, defaultValue })));
  const nextKey = useRef(initial.length);
  const latest = useRef(rows);
  const errors = useContext(FormErrorsContext);
  const afterChange = useRef<() => void>(undefined);
  useLayoutEffect(() => {
    afterChange.current?.();
    afterChange.current = undefined;
  }, [rows]);

  function rename(field: string, before: Row<Item>[], next: Row<Item>[]) {
    if (field === name) return undefined;
    const [, index, rest] =
      (field.startsWith(name) && /^\.(\d+)(\..*|)$/.exec(field.slice(name.length))) || [];
    if (!index) return field;
    const place = next.findIndex(({ key }) => key === before[Number(index)]?.key);
    return place < 0 ? undefined : `${name}.${place}${rest}`;
  }

  return {
    rows,
    latest: () => latest.current,
    create: (items) => items.map((defaultValue) => ({ key: nextKey.current++, defaultValue })),
    change(next, then) {
      // While rows swap names, two groups of radios share one for a moment, and the browser unchecks one of them.
      const checked = [...(root.current?.querySelectorAll<HTMLInputElement>('[type=radio]:checked') ?? [])];
      afterChange.current = () => {
        for (const radio of checked) radio.checked = true;
        then?.();
      };
      const before = latest.current;
      latest.current = next;
      errors?.rename((field) => rename(field, before, next));
      setRows(next);
    },
  };
}
