import { isShown } from './showErrorOnPage.js';

/** Shows a failure at its control. Returns a cleanup function, or nothing if it would not be visible. */
export type ShowError = (control: Element, message: string) => (() => void) | undefined;

/**
 * Shows and announces a failure next to its control. It is put there by hand because `useAction`
 * renders nothing, and the control may be another library's.
 */
export const showErrorBeside: ShowError = (control, message) => {
  const notice = control.ownerDocument.createElement('span');
  notice.className = 'cx-action-error';
  notice.setAttribute('role', 'alert');
  notice.textContent = message;
  // The control may have been swapped for a spinner while it ran, and be another element by now.
  const shown = control.isConnected
    ? control
    : [...control.ownerDocument.querySelectorAll('[data-ai-id]')].find(
        (twin) => twin.getAttribute('data-ai-id') === control.getAttribute('data-ai-id'),
      );
  shown?.after(notice);
  if (isShown(notice)) return () => notice.remove();
  notice.remove();
  return undefined;
};
