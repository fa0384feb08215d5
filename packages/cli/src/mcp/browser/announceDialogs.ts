/**
 * Makes a frame of the app's origin send the server a dialog's redacted text, as JSON, before the dialog opens.
 * While it is open the page answers nothing, and afterwards the page may have dropped the secret, hung or left.
 * It is sent to the page as text, so it may use nothing from outside its own body.
 */
export function announceDialogs(binding: string, origin: string, redact: (text: string) => string): void {
  const announce = Reflect.get(window, binding) as (json: string) => void;
  Reflect.deleteProperty(window, binding);
  if (window.origin !== origin || !announce) return;
  for (const name of ['alert', 'confirm', 'prompt'] as const) {
    const announcing = new Proxy(window[name], {
      apply(show, self, given: unknown[]): unknown {
        const isBlank = name === 'alert' ? given.length === 0 : given[0] === undefined;
        try {
          announce(JSON.stringify(isBlank ? '' : redact(String(given[0]))));
        } catch {
          // The dialog must open all the same.
        }
        try {
          return Reflect.apply(show, self, given);
        } finally {
          // The browser may have blocked it, and its text must not pass for that of a later one.
          announce('null');
        }
      },
    });
    Reflect.set(window, name, announcing);
  }
}
