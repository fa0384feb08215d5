'use client';
import { useEffect, useLayoutEffect, useRef, type FocusEvent, type RefObject } from 'react';

interface Scroller {
  ref: RefObject<HTMLDivElement | null>;
  /** Notes which control has the focus. */
  onFocus: (event: FocusEvent) => void;
}

/** The box that a wide table scrolls in. It also catches the focus of a control that removes itself, as a row's delete button does. */
export function useScroller(): Scroller {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = ref.current;
    if (!box?.firstElementChild || typeof ResizeObserver === 'undefined') return undefined;
    // A tab stop only while there is something to scroll to. Set by hand: a resize is no reason to render.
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
