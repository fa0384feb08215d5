const FOCUSABLE = 'button:enabled,input:enabled,select:enabled,textarea:enabled,a[href],[tabindex]';

/** Opens a dialog as a modal, and returns how to close it and hand focus back. */
export function showModal(dialog: HTMLDialogElement): () => void {
  const { ownerDocument } = dialog;
  const opener = ownerDocument.activeElement as HTMLElement | null;
  // jsdom has the element but not its methods, and a browser refuses one that is outside the page.
  const isNative = typeof dialog.showModal === 'function' && dialog.isConnected;

  if (isNative) dialog.showModal();
  else {
    dialog.setAttribute('open', '');
    dialog.querySelector<HTMLElement>(FOCUSABLE)?.focus();
  }

  return () => {
    if (isNative) dialog.close();
    else dialog.removeAttribute('open');
    // The browser does this itself, unless the dialog left the page while it was open.
    const focused = ownerDocument.activeElement;
    if (focused === ownerDocument.body || dialog.contains(focused)) opener?.focus();
  };
}
