import type { ReactNode } from 'react';
import type { ToastOptions } from './toast.js';

/** A toast that is on show, or waits for a `Toaster`. */
export interface ShownToast extends ToastOptions {
  id: string;
  message: ReactNode;
  /** New even when a toast replaces another, so that the same text is announced again. */
  serial: number;
}

/** More than this push out the oldest. Errors are not counted, and never pushed out. */
const MOST = 5;

export const NO_TOASTS: readonly ShownToast[] = [];

let toasts = NO_TOASTS;
let serial = 0;
/** One listener for each mounted `Toaster`. */
const listeners = /* @__PURE__ */ new Set<() => void>();

function setToasts(next: readonly ShownToast[]) {
  toasts = next;
  listeners.forEach((listener) => listener());
}

export function addToast(message: ReactNode, options: ToastOptions): string {
  serial += 1;
  const added: ShownToast = { ...options, message, serial, id: options.id ?? String(serial) };
  // On a server, this list would be shared by every visitor.
  if (typeof document === 'undefined') return added.id;

  const all = [...toasts.filter(({ id }) => id !== added.id), added];
  const pushedOut = all.filter(({ variant }) => variant !== 'error').slice(0, -MOST);
  setToasts(all.filter((each) => !pushedOut.includes(each)));
  if (listeners.size === 0) {
    setTimeout(() => {
      if (listeners.size > 0 || !toasts.includes(added)) return;
      console.error(
        'A toast is waiting, and nothing shows it. Render <Toaster /> once, near the root of the app.',
      );
    }, 1000);
  }
  return added.id;
}

export function removeToasts(matches: (toast: ShownToast) => boolean): void {
  setToasts(toasts.filter((each) => !matches(each)));
}

/** One `Toaster`'s view of the list. With several mounted, only the first shows anything. */
export function createToastReader(): {
  subscribe: (onChange: () => void) => () => void;
  read: () => readonly ShownToast[];
} {
  let own: (() => void) | undefined;
  return {
    read: () => (own && [...listeners][0] === own ? toasts : NO_TOASTS),
    subscribe(onChange) {
      listeners.add((own = onChange));
      onChange();
      return () => {
        listeners.delete(onChange);
        // Another may mount in the same commit, as when the layout changes, and then takes them over.
        queueMicrotask(() => setToasts(listeners.size > 0 ? toasts : NO_TOASTS));
      };
    },
  };
}
