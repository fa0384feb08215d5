import { toast, type ToastOptions } from '@cortexui/components';

/** Tells people and agents what was done. Each message replaces the last. */
export function announce(message: string, action?: ToastOptions['action']) {
  toast.success(message, { id: 'news', action });
  // What was done may have removed the control that did it, and focus with it.
  setTimeout(() => document.activeElement === document.body && document.querySelector('main')?.focus());
}
