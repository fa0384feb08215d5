'use client';
import { findUp } from '@cortexui/contract/internal';
import { useState } from 'react';

/** What a popup loses by leaving its place in the DOM. */
interface Look {
  dir: 'ltr' | 'rtl';
  'data-theme': string | undefined;
}

/** Where a popup goes, and the props that make it look as it would beside its anchor. */
export interface PopupContainer extends Look {
  container: HTMLElement | ShadowRoot;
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
 * The props for the portal of a popup, and how to find them: call `place` each time it opens.
 * Everything outside a modal is inert and lies beneath it, so there the popup stays inside.
 */
export function usePopupContainer(): [PopupContainer | undefined, (anchor: Element | null) => void] {
  const [portal, setPortal] = useState<PopupContainer>();
  const place = (anchor: Element | null) => {
    if (!anchor) return;
    const layer = anchor.closest<HTMLElement>('dialog,[popover],[aria-modal=true]');
    setPortal({ container: layer ?? rootOf(anchor), ...readLook(anchor) });
  };
  return [portal, place];
}
