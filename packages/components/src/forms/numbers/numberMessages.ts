/** The built-in words of `NumberInput`. Numbers arrive written in the field's own format. */
export interface NumberMessages {
  /** The error for text that is not clearly one number. */
  numberUnreadable: (example: string) => string;
  /** The error for more digits than JavaScript can hold exactly. */
  numberTooPrecise: string;
  /** The error for a value under `min`. */
  numberTooLow: (min: string) => string;
  /** The error for a value over `max`. */
  numberTooHigh: (max: string) => string;
  /** The error for a value between two steps. */
  numberOffStep: (below: string, above: string) => string;
  /** Names the button that adds a step. */
  numberIncrease: string;
  /** Names the button that takes a step off. */
  numberDecrease: string;
}

export const numberMessages: NumberMessages = {
  numberUnreadable: (example) => `Enter a number, such as ${example}.`,
  numberTooPrecise: 'Enter at most 15 digits.',
  numberTooLow: (min) => `Enter ${min} or more.`,
  numberTooHigh: (max) => `Enter ${max} or less.`,
  numberOffStep: (below, above) => `Enter a value in step, such as ${below} or ${above}.`,
  numberIncrease: 'Increase',
  numberDecrease: 'Decrease',
};
