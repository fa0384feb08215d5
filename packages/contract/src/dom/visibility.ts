import { findUp, parentOf } from './tree.js';

const OPTIONS = { visibilityProperty: true };

export function styleOf(element: Element): CSSStyleDeclaration | undefined {
  return element.ownerDocument.defaultView?.getComputedStyle(element);
}

function isCollapsed(element: Element): boolean {
  const parent = element.parentElement;
  return (
    element.matches('[hidden],dialog:not([open])') ||
    (parent?.localName === 'details' && !parent.hasAttribute('open') && element.localName !== 'summary') ||
    styleOf(element)?.display === 'none'
  );
}

/** Whether markup and styles would show the element, for where there is no layout: jsdom, or off the page. */
export function wouldRender(element: Element): boolean {
  return !/hidden|collapse/.test(styleOf(element)?.visibility ?? '') && !findUp(element, isCollapsed);
}

/** Whether the page shows the element. */
export function isRendered(element: Element): boolean {
  if (!element.checkVisibility) return wouldRender(element);
  if (element.checkVisibility(OPTIONS)) return true;
  // `display: contents` has no box of its own, yet shows all that is inside it.
  const style = styleOf(element);
  const parent = parentOf(element);
  return style?.display === 'contents' && style.visibility === 'visible' && !!parent && isRendered(parent);
}
