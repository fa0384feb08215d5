'use client';
import { useEffect, useState } from 'react';
import { keepOnTop } from '../overlays/topLayer.js';
import { styles } from './styles.js';

function addStyles(root: ShadowRoot) {
  // A constructed sheet is allowed where a content security policy forbids inline styles.
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    root.adoptedStyleSheets = [sheet];
  } else root.appendChild(document.createElement('style')).textContent = styles;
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
    // oxlint-disable-next-line react/set-state-in-effect -- The root can only be made in a browser.
    setRoot(shadow);
    // It stays beneath the guard's dialog.
    return keepOnTop(host, ':not([data-ai-hidden])');
  }, []);
  return root;
}
