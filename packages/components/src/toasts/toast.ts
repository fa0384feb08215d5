import type { ActionProps } from '@cortexui/primitives/internal';
import type { ReactNode } from 'react';
import { addToast, removeToasts } from './toastStore.js';

/** What a toast may have besides its message. */
export interface ToastOptions {
  /** A later toast with the same id replaces this one. */
  id?: string | undefined;
  /**
   * The kind of message.
   * @default 'info'
   */
  variant?: 'info' | 'success' | 'warning' | 'error' | undefined;
  /** A first line, in bold. */
  title?: ReactNode;
  /** A button, such as Undo, with the props of an action. The toast closes once `onAction` has succeeded. */
  action?: (Omit<ActionProps, 'type'> & { action: string; label: string }) | undefined;
  /** Milliseconds until it closes: 6000 by default, or never if it has an `action`. An error always stays. */
  duration?: number | undefined;
}

type Shorthand = (message: ReactNode, options?: Omit<ToastOptions, 'variant'>) => string;

interface Toast {
  (message: ReactNode, options?: ToastOptions): string;
  /** Shows a success. */
  success: Shorthand;
  /** Shows a warning. */
  warning: Shorthand;
  /** Shows a failure, which stays until it is dismissed. */
  error: Shorthand;
  /** Closes the toast with this id, or with none, all of them. */
  dismiss: (id?: string) => void;
}

/** Shows a message in the `Toaster`, and returns the toast's id. Call it from anywhere in the browser. */
export const toast: Toast = /* @__PURE__ */ Object.assign(
  (message: ReactNode, options: ToastOptions = {}) => addToast(message, options),
  {
    success: (message, options) => addToast(message, { ...options, variant: 'success' }),
    warning: (message, options) => addToast(message, { ...options, variant: 'warning' }),
    error: (message, options) => addToast(message, { ...options, variant: 'error' }),
    dismiss: (id) => removeToasts((shown) => id === undefined || shown.id === id),
  } satisfies Pick<Toast, keyof Toast>,
);
