/** The built-in words of `Toaster`. */
export interface ToastMessages {
  /** Names the region that holds the toasts, for screen readers. */
  toastRegion: string;
}

export const toastMessages: ToastMessages = { toastRegion: 'Notifications' };
