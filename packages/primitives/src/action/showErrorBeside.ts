/**
 * Shows and announces a failure next to its control. It is put there by hand because `useAction`
 * renders nothing, and the control may be another library's.
 */
export function showErrorBeside(control: Element, message: string): () => void {
  const notice = control.ownerDocument.createElement('span');
  notice.className = 'cx-action-error';
  notice.setAttribute('role', 'alert');
  notice.textContent = message;
  // The control may have been swapped for a spinner while it ran, and be another element by now.
  const idOf = (element: Element) => element.getAttribute('data-ai-id');
  const shown = control.isConnected
    ? control
    : [...control.ownerDocument.querySelectorAll('[data-ai-id]')].find(
        (twin) => idOf(twin) === idOf(control),
      );
  shown?.after(notice);
  return () => notice.remove();
}
