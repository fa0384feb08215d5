/**
 * Shows a failure over the page, because the control that it belongs to has gone or is hidden.
 * It stays until the person dismisses it. Returns a function that removes it.
 */
export function showErrorOnPage(control: Element, message: string): () => void {
  const page = control.ownerDocument;
  const add = (parent: Element, tag: string) => parent.appendChild(page.createElement(tag));
  // Outside an open modal, nothing is announced and nothing can be pressed.
  const host = [page.body, ...page.querySelectorAll('dialog[open]')].pop() as Element;
  const box = host.querySelector<HTMLElement>(':scope>.cx-page-errors') ?? add(host, 'div');
  if (!box.className) {
    box.className = 'cx-page-errors';
    box.popover = 'manual';
    const button = add(box, 'button');
    button.setAttribute('type', 'button');
    button.textContent = 'OK';
    button.onclick = () => box.remove();
    box.showPopover?.();
  }

  const notice = add(box, 'p');
  notice.setAttribute('role', 'alert');
  for (const name of ['data-ai-hidden', 'data-ai-sensitive']) {
    notice.setAttribute(name, control.getAttribute(name) ?? 'false');
  }
  const label = control.getAttribute('data-ai-label');
  notice.textContent = label ? `${label}: ${message}` : message;
  return () => {
    notice.remove();
    if (!box.children[1]) box.remove();
  };
}

/** Whether a person can see the element. jsdom has no layout, so there the markup decides. */
export function isShown(element: Element): boolean {
  return (
    element.checkVisibility?.() ?? (element.isConnected && !element.closest('[hidden],dialog:not([open])'))
  );
}
