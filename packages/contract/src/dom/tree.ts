/** The parent as the page renders it: through slots, and out of shadow roots. */
export function parentOf(element: Element): Element | null {
  return (
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null
  );
}

/** The element itself or its nearest rendered ancestor that passes a test. */
export function findUp(element: Element | null, test: (element: Element) => unknown): Element | null {
  while (element && !test(element)) element = parentOf(element);
  return element;
}

/** Every element under a root, in document order, with those of open shadow roots after their host. */
export function descendants(root: ParentNode, found: Element[] = []): Element[] {
  const { shadowRoot } = root as Element;
  if (shadowRoot) descendants(shadowRoot, found);
  for (let child = root.firstElementChild; child; child = child.nextElementSibling) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}
