import { findUp, parentOf } from './tree.js';

const OPTIONS = { visibilityProperty: true };

function styleOf(element: Element): CSSStyleDeclaration | undefined {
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

/** Whether the page shows the element. Where there is no layout, as in jsdom, markup and styles decide. */
export function isRendered(element: Element): boolean {
  if (!element.checkVisibility) {
    return !/hidden|collapse/.test(styleOf(element)?.visibility ?? '') && !findUp(element, isCollapsed);
  }
  if (element.checkVisibility(OPTIONS)) return true;
  // `display: contents` has no box of its own, yet shows all that is inside it.
  const style = styleOf(element);
  const parent = parentOf(element);
  return style?.display === 'contents' && style.visibility === 'visible' && !!parent && isRendered(parent);
}
