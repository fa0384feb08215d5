import { listen } from './listen.js';
import { showOnTop } from './topLayer.js';

const GAP = 4;
const MARGIN = 8;

function position(popup: HTMLElement, anchor: Element, align: 'start' | 'end') {
  const { clientWidth, clientHeight } = anchor.ownerDocument.documentElement;
  const box = anchor.getBoundingClientRect();
  const { style } = popup;
  const setRoom = (height: number) => style.setProperty('--available-height', `${height}px`);
  const [above, below] = [box.top - GAP - MARGIN, clientHeight - box.bottom - GAP - MARGIN];

  style.setProperty('--anchor-width', `${box.width}px`);
  style.setProperty('--available-width', `${clientWidth - MARGIN * 2}px`);
  setRoom(Math.max(above, below));
  const isAbove = popup.offsetHeight > below && above > below;
  setRoom(isAbove ? above : below);

  const isFromRight = (getComputedStyle(anchor).direction === 'rtl') === (align === 'start');
  const left = isFromRight ? box.right - popup.offsetWidth : box.left;
  style.left = `${Math.max(Math.min(left, clientWidth - MARGIN - popup.offsetWidth), Math.min(MARGIN, box.left), 0)}px`;
  style.top = `${isAbove ? box.top - GAP - popup.offsetHeight : box.bottom + GAP}px`;
}

/** Calls `onHidden` when a scrolling container, such as a table, hides an anchor that it was showing. */
function watchClipping(anchor: Element, onHidden: () => void) {
  if (typeof IntersectionObserver === 'undefined') return undefined;
  let wasShown = false;
  const observer = new IntersectionObserver(
    (entries) => {
      wasShown ||= entries.some(({ isIntersecting }) => isIntersecting);
      if (wasShown && !entries.at(-1)?.isIntersecting) onHidden();
    },
    // The margin leaves out the page's own scrolling, which a phone does to make room for its keyboard.
    { root: anchor.ownerDocument, rootMargin: '1000%' },
  );
  observer.observe(anchor);
  return observer;
}

/**
 * Shows a list over the page, under its anchor or above it if there is more room, and keeps it there and on screen.
 * Calls `close` if the anchor scrolls out of sight, where the list would seem to belong to another row.
 * Returns a cleanup function. The list's styles can use `--anchor-width`, `--available-width` and `--available-height`.
 */
export function placePopup(
  popup: HTMLElement,
  anchor: Element,
  close: () => void,
  align: 'start' | 'end' = 'start',
): () => void {
  const lower = showOnTop(popup);
  const update = () => position(popup, anchor, align);
  const scroll = ({ target }: Event) => {
    if (!(target instanceof Node && popup.contains(target))) update();
  };
  update();

  const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(update);
  for (const element of [popup, anchor, anchor.ownerDocument.body]) observer?.observe(element);
  // A scroll inside a shadow root never reaches the window.
  const stops = [anchor.ownerDocument.defaultView, anchor.getRootNode()].map((target) =>
    listen(target, { scroll, resize: update }, true),
  );
  const clipping = watchClipping(anchor, close);
  return () => {
    observer?.disconnect();
    clipping?.disconnect();
    for (const stop of [...stops, lower]) stop();
  };
}
