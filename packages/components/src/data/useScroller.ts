'use client';
import { useEffect, useLayoutEffect, useRef, type FocusEvent, type RefObject } from 'react';

interface Scroller {
  ref: RefObject<HTMLDivElement | null>;
  /** Notes which control has the focus. */
  onFocus: (event: FocusEvent) => void;
}

/** Moves the paused animation that shades the edges, in a browser that cannot tie it to scrolling, such as Firefox. */
function shadeEdges(box: HTMLElement): void {
  if (box.tabIndex < 0 || CSS.supports('animation-timeline: scroll()')) return;
  const scrolled = Math.abs(box.scrollLeft) / (box.scrollWidth - box.clientWidth || 1);
  for (const animation of box.getAnimations()) {
    if (animation.playState === 'paused') animation.currentTime = scrolled * 1000;
  }
}

/** The box that a wide table scrolls in. It takes focus when a focused control, such as Delete, is removed. */
export function useScroller(): Scroller {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = ref.current;
    if (!box?.firstElementChild || typeof ResizeObserver === 'undefined') return undefined;
    const observer = new ResizeObserver(() => {
      // A tab stop only while there is something to scroll to. Set on the DOM, so that a resize causes no render.
      box.tabIndex = box.scrollWidth > box.clientWidth ? 0 : -1;
      shadeEdges(box);
    });
    const onScroll = () => shadeEdges(box);
    box.addEventListener('scroll', onScroll);
    observer.observe(box);
    observer.observe(box.firstElementChild);
    return () => {
      observer.disconnect();
      box.removeEventListener('scroll', onScroll);
    };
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
