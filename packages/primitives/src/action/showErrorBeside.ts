/**
 * Shows and announces a failure next to its control. It is put there by hand because `useAction`
 * renders nothing, and the control may be another library's.
 */
export function showErrorBeside(control: Element, message: string): () => void {
  const notice = control.ownerDocument.createElement('span');
  notice.className = 'cx-action-error';
  notice.setAttribute('role', 'alert');
  notice.textContent = message;
  control.after(notice);
  return () => notice.remove();
}
