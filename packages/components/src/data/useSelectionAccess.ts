'use client';
import { SELECTION_EVENT, type SelectionAccess } from '@cortexui/contract/internal';
import { useCallback, useLayoutEffect, useRef, type RefCallback, type RefObject } from 'react';

interface SelectionRefs {
  tableRef: RefCallback<HTMLTableElement>;
  /** For the element that holds the bulk actions. */
  actionsRef: RefObject<HTMLDivElement | null>;
}

/** Tells the runtime the whole selection when it asks, since rows on other pages are not in the DOM. */
export function useSelectionAccess(keys: ReadonlySet<string> | undefined): SelectionRefs {
  const actionsRef = useRef<HTMLDivElement>(null);
  const latest = useRef(keys);
  useLayoutEffect(() => {
    latest.current = keys;
  });
  const tableRef = useCallback((table: HTMLTableElement | null) => {
    const answer = (event: Event) => {
      if (!latest.current) return;
      const access: SelectionAccess = { ids: [...latest.current], actions: actionsRef.current };
      Object.assign((event as CustomEvent<SelectionAccess>).detail, access);
    };
    table?.addEventListener(SELECTION_EVENT, answer);
    return () => table?.removeEventListener(SELECTION_EVENT, answer);
  }, []);
  return { tableRef, actionsRef };
}
