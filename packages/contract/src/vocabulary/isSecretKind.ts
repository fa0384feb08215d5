/** Whether a control's `type` or `autocomplete` makes its value a secret, marked or not. */
export function isSecretKind(type: unknown, autoComplete: unknown): boolean {
  return (
    type === 'password' || /(^|\s)(cc-|one-time-code|(current|new)-password)/i.test(String(autoComplete))
  );
}

/** `isSecretKind` for an element. A combobox says `new-password` only to keep the browser's suggestions off its list. */
export function holdsSecret(input: Element): boolean {
  const autoComplete = input.getAttribute('autocomplete');
  const isDecoy = autoComplete === 'new-password' && input.matches('[role=combobox],[aria-haspopup=listbox]');
  return isSecretKind(input.getAttribute('type'), isDecoy ? null : autoComplete);
}
