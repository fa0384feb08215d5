/** The built-in words of forms and fields. */
export interface FormMessages {
  /** Heads the error summary when the failure has no message of its own. */
  formInvalid: string;
  /** One line of the error summary. */
  formFieldError: (label: string, message: string) => string;
  /** The error of a field that is marked as wrong, with no message of its own. */
  formFieldInvalid: string;
  /** The error of a number that could only be sent rounded. */
  formNumberTooLong: string;
  /** The error of a required group of checkboxes with none checked. */
  checkboxGroupRequired: string;
  /** The error of a `CodeInput` that is only partly filled. */
  codeIncomplete: (length: number) => string;
  /** Names the button that opens a combobox. */
  comboboxOpen: string;
  /** Names the button that empties a combobox. */
  comboboxClear: string;
  /** Names the button that removes one choice from a multiple combobox. */
  comboboxRemove: (label: string) => string;
  /** Shown when no option matches what was typed. */
  comboboxEmpty: string;
  /** Shown under a list that was cut short. */
  comboboxMore: (shown: number) => string;
}

export const formMessages: FormMessages = {
  formInvalid: 'Check your entries',
  formFieldError: (label, message) => `${label}: ${message}`,
  formFieldInvalid: 'Check this entry.',
  formNumberTooLong: 'This number has too many digits. Use 15 at most.',
  checkboxGroupRequired: 'Choose at least one.',
  codeIncomplete: (length) => `Enter all ${length} characters of the code.`,
  comboboxOpen: 'Show options',
  comboboxClear: 'Clear',
  comboboxRemove: (label) => `Remove ${label}`,
  comboboxEmpty: 'No matches',
  comboboxMore: (shown) => `Showing the first ${shown}. Type to narrow the list.`,
};
