'use client';
import { useLayoutEffect, useState, useSyncExternalStore, type RefObject } from 'react';

const TABBABLE =
  ':is(button,input,select,textarea,summary,a[href],[tabindex],[contenteditable]):not(:disabled,[tabindex="-1"],[type=hidden])';

const subscribe = () => () => {};

/** Focuses the first control in a dialog that can take it, unless one has focus already. */
export function focusFirst(dialog: HTMLElement): void {
  const root = dialog.getRootNode() as Document | ShadowRoot;
  for (const control of dialog.querySelectorAll<HTMLElement>(TABBABLE)) {
    if (root.activeElement !== dialog && dialog.contains(root.activeElement)) return;
    control.focus();
  }
}

/**
 * Whether a dialog's content is mounted. It mounts just after the dialog is shown, still before paint,
 * because `autoFocus` and measuring do nothing in a closed dialog.
 */
export function useDialogContent(dialog: RefObject<HTMLDialogElement | null>, open: boolean): boolean {
  const isServerHtml = useSyncExternalStore(
    subscribe,
    () => false,
    () => true,
  );
  const [isShown, setShown] = useState(open && isServerHtml);
  // oxlint-disable-next-line react/set-state-in-effect -- The second pass is the point.
  useLayoutEffect(() => setShown(open), [open]);

  const isMounted = open && isShown;
  useLayoutEffect(() => {
    if (isMounted && dialog.current) focusFirst(dialog.current);
  }, [dialog, isMounted]);
  return isMounted;
}
