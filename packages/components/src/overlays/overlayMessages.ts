/** The built-in words of dialogs. */
export interface OverlayMessages {
  /** The name of a modal's close button. */
  closeDialog: string;
  /** The button that says yes in a confirmation. */
  confirm: string;
  /** The button that says no in a confirmation. */
  cancel: string;
}

export const overlayMessages: OverlayMessages = {
  closeDialog: 'Close',
  confirm: 'Confirm',
  cancel: 'Cancel',
};
