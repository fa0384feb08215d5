/** Whether a control's `type` or `autocomplete` makes its value a secret, marked or not. */
export function isSecretKind(type: unknown, autoComplete: unknown): boolean {
  return (
    type === 'password' || /(^|\s)(cc-|one-time-code|(current|new)-password)/i.test(String(autoComplete))
  );
}
