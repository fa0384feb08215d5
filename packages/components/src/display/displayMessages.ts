/** The built-in words of `StatusBanner`, and the conventions that `Price` and `Time` write in. */
export interface DisplayMessages {
  /** The name of a banner's close button. */
  bannerDismiss: string;
  /** The locale of prices, times and the order of text, such as `de-CH`. The browser's by default. */
  locale: string | undefined;
  /** The zone that times are shown in, such as `Europe/Zurich`. The browser's by default. */
  timeZone: string | undefined;
}

export const displayMessages: DisplayMessages = {
  bannerDismiss: 'Dismiss',
  locale: undefined,
  timeZone: undefined,
};
