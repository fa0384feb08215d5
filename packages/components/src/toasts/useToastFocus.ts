'use client';
import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { listen } from '../overlays/listen.js';

/** F6 moves focus to the latest toast and back. When the toast with focus closes, focus returns to where it was. */
export function useToastFocus(region: RefObject<HTMLElement | null>, toasts: readonly unknown[]): void {
  const origin = useRef<HTMLElement>(null);
  const hasToasts = toasts.length > 0;

  useEffect(() => {
    if (!hasToasts) return undefined;
    const isInside = (node: EventTarget | null) => region.current?.contains(node as Node | null);
    return listen(document, {
      focusin(event) {
        const from = (event as FocusEvent).relatedTarget as HTMLElement | null;
        if (!isInside(event.target)) origin.current = null;
        else if (from && !isInside(from)) origin.current = from;
      },
      keydown(event) {
        if ((event as KeyboardEvent).key !== 'F6') return;
        const target = isInside(event.target)
          ? origin.current
          : region.current?.lastElementChild?.querySelector('button');
        if (target) event.preventDefault();
        target?.focus();
      },
    });
  }, [region, hasToasts]);

  useLayoutEffect(() => {
    if (document.activeElement === document.body) origin.current?.focus({ preventScroll: true });
    if (toasts.length === 0) origin.current = null;
  }, [toasts]);
}
