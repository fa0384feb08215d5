'use client';
import { useEffect, useState } from 'react';
import { styles } from './styles.js';

function addStyles(root: ShadowRoot) {
  // A constructed sheet is allowed where a content security policy forbids inline styles.
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    root.adoptedStyleSheets = [sheet];
  } else root.appendChild(document.createElement('style')).textContent = styles;
}

/** Everything outside the top modal is inert, so the host moves into it. It stays beneath the guard's dialog. */
function place(host: HTMLElement) {
  const hasTopLayer = typeof host.showPopover === 'function';
  const modals = hasTopLayer ? [...document.querySelectorAll('dialog:modal:not([data-ai-hidden])')] : [];
  const focused = modals.findLast((modal) => modal.contains(document.activeElement));
  const parent = focused ?? modals.at(-1) ?? document.body;
  if (host.parentNode === parent && host.isConnected) return;
  parent.append(host);
  if (!hasTopLayer) return;
  host.popover = 'manual';
  host.showPopover();
}

/**
 * A shadow root above the page, hidden from agents. Styles do not cross it, and neither do the inspector's own
 * DOM changes, which the page's observers therefore never see.
 */
export function useOverlayRoot(): ShadowRoot | undefined {
  const [root, setRoot] = useState<ShadowRoot>();
  useEffect(() => {
    const host = document.createElement('cortexui-inspector');
    host.setAttribute('data-ai-hidden', 'true');
    const shadow = host.attachShadow({ mode: 'open' });
    addStyles(shadow);
    place(host);
    const observer = new MutationObserver(() => place(host));
    observer.observe(document.documentElement, { subtree: true, childList: true, attributeFilter: ['open'] });
    // oxlint-disable-next-line react/set-state-in-effect -- The root can only be made in a browser.
    setRoot(shadow);
    return () => {
      observer.disconnect();
      host.remove();
    };
  }, []);
  return root;
}
