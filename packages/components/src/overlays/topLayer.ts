import { isRendered } from '@cortexui/contract/internal';

/**
 * Lifts an element above everything else without moving it in the DOM, and returns a cleanup function.
 * CSS can then place it beside `source`. jsdom has no top layer, and would hide an element that asks for one.
 */
export function showOnTop(element: HTMLElement, source?: HTMLElement): () => void {
  if (typeof element.showPopover !== 'function') return () => {};
  element.popover = 'manual';
  element.showPopover(source && { source });
  return () => void (element.popover = null);
}

function findTopModal(page: Document, selector: string) {
  const modals = [...page.querySelectorAll('dialog[open],[aria-modal=true]')].filter(
    (modal) => modal.matches(':modal,[aria-modal=true]') && modal.matches(selector) && isRendered(modal),
  );
  return modals.findLast((modal) => modal.contains(page.activeElement)) ?? modals.at(-1);
}

/**
 * Keeps an element in the page and above it, until the returned function is called. Everything outside the top modal
 * is inert, so the element moves into that modal, if it matches `selector`.
 */
export function keepOnTop(host: HTMLElement, selector = '*'): () => void {
  const page = host.ownerDocument;
  let lower: (() => void) | undefined;
  function place() {
    const parent = findTopModal(page, selector) ?? page.body;
    if (host.parentNode === parent) return;
    lower?.();
    parent.append(host);
    lower = showOnTop(host);
  }
  place();
  const observer = new MutationObserver(place);
  observer.observe(page.documentElement, { subtree: true, childList: true, attributeFilter: ['open'] });
  return () => {
    observer.disconnect();
    lower?.();
    host.remove();
  };
}
