'use client';
import { useEffect, useLayoutEffect, useRef, type FocusEvent, type RefObject } from 'react';

interface Scroller {
  ref: RefObject<HTMLDivElement | null>;
  /** Notes which control has the focus. */
  onFocus: (event: FocusEvent) => void;
}

/** The box that a wide table scrolls in. It takes focus when a focused control, such as Delete, is removed. */
export function useScroller(): Scroller {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = ref.current;
    if (!box?.firstElementChild || typeof ResizeObserver === 'undefined') return undefined;
    // A tab stop only while there is something to scroll to. Set on the DOM, so that a resize causes no render.
    const observer = new ResizeObserver(() => (box.tabIndex = box.scrollWidth > box.clientWidth ? 0 : -1));
    observer.observe(box);
    observer.observe(box.firstElementChild);
    return () => observer.disconnect();
  }, []);

  const focused = useRef<Element>(null);
  useLayoutEffect(() => {
    if (!ref.current || focused.current?.isConnected !== false) return;
    focused.current = null;
    const { activeElement, body } = ref.current.ownerDocument;
    if (activeElement === body) ref.current.focus({ preventScroll: true });
  });

  return { ref, onFocus: ({ target }) => (focused.current = target) };
}
