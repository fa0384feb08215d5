'use client';
import { findUp } from '@cortexui/contract/internal';
import { useLayoutEffect, useState } from 'react';

/** What a popup no longer inherits once it is in a portal. */
interface Look {
  dir: 'ltr' | 'rtl';
  'data-theme': string | undefined;
}

const nearestWith = (element: Element, name: string) => findUp(element, (above) => above.hasAttribute(name));

export function readLook(anchor: Element): Look {
  const isRtl =
    getComputedStyle(anchor).direction === 'rtl' || nearestWith(anchor, 'dir')?.getAttribute('dir') === 'rtl';
  // The page's own theme is inherited anyway, and a copy of it would go stale when it changes.
  const themed = nearestWith(anchor, 'data-theme');
  const theme = themed?.matches('html,body') ? null : themed?.getAttribute('data-theme');
  return { dir: isRtl ? 'rtl' : 'ltr', 'data-theme': theme ?? undefined };
}

/** The body, or the shadow root whose styles the anchor has. */
export function rootOf(anchor: Element): HTMLElement | ShadowRoot {
  const root = anchor.getRootNode();
  return root instanceof ShadowRoot ? root : anchor.ownerDocument.body;
}

/**
 * The element that a popup is rendered into, and the function that puts it in the page: call that each time it opens.
 * With `isEarly` the element exists before that, outside the page.
 */
export function usePopupContainer(isEarly: boolean): [HTMLElement | undefined, (anchor: Element) => void] {
  const [container, setContainer] = useState<HTMLElement>();
  useLayoutEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- A server has no element to render into.
    if (isEarly && !container) setContainer(document.createElement('div'));
  }, [isEarly, container]);
  useLayoutEffect(() => () => container?.remove(), [container]);

  function attach(anchor: Element) {
    const element = container ?? anchor.ownerDocument.createElement('div');
    const { dir, 'data-theme': theme } = readLook(anchor);
    Object.assign(element, { dir, className: 'cx-menu-portal' });
    if (theme) element.dataset.theme = theme;
    else delete element.dataset.theme;
    // Everything outside a modal is inert and lies beneath it, so there the popup stays inside.
    const layer = anchor.closest('dialog,[popover],[aria-modal=true]') ?? rootOf(anchor);
    if (element.parentNode !== layer) layer.append(element);
    setContainer(element);
  }
  return [container, attach];
}
