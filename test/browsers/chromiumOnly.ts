const needsIme = 'It starts an IME composition through the Chrome DevTools Protocol.';

/** The tests that Firefox and WebKit skip, by file and name, each with its reason. */
export const chromiumOnly: Record<string, Record<string, string>> = {
  'packages/components/src/forms/forms.browser.test.tsx': {
    'submits nothing on the Enter that ends an IME composition': needsIme,
    'closes nothing on an Escape that belongs to an IME': needsIme,
  },
  'packages/components/src/provider/guard.browser.test.tsx': {
    'takes no yes from the second half of a double click':
      'It needs a double click whose presses are 800 ms apart. WebKit counts those as two clicks.',
  },
  'packages/components/src/display/hydration.browser.test.tsx': {
    "hydrates HTML from a server with another locale and zone, and then writes in the reader's":
      'It changes the locale and the time zone of the page through the Chrome DevTools Protocol.',
  },
};
