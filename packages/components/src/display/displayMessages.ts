/** The built-in words of banners and details, and the locale and zone of `Price` and `Time`. */
export interface DisplayMessages {
  /** The name of a banner's close button. */
  bannerDismiss: string;
  /** A boolean in a `DescriptionList`. */
  descriptionBoolean: (value: boolean) => string;
  /** The locale of prices, times and the order of text, such as `de-CH`. The browser's by default. */
  locale: string | undefined;
  /** The zone that times are shown in, such as `Europe/Zurich`. The browser's by default. */
  timeZone: string | undefined;
}

export const displayMessages: DisplayMessages = {
  bannerDismiss: 'Dismiss',
  descriptionBoolean: (value) => (value ? 'Yes' : 'No'),
  locale: undefined,
  timeZone: undefined,
};
