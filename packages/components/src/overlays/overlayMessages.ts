/** The built-in words of dialogs. */
export interface OverlayMessages {
  /** The name of a modal's close button. */
  dialogClose: string;
  /** The button that says yes in a confirmation. */
  dialogConfirm: string;
  /** The button that says no in a confirmation. */
  dialogCancel: string;
}

export const overlayMessages: OverlayMessages = {
  dialogClose: 'Close',
  dialogConfirm: 'Confirm',
  dialogCancel: 'Cancel',
};
