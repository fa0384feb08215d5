/** Cuts secrets out of a message. */
export function redact(text: string, values: readonly unknown[]): string {
  const secrets = values
    .flat()
    .filter((value) => typeof value === 'string' || typeof value === 'number')
    .map(String)
    // A card number comes back from a server without its spaces.
    .flatMap((value) => [value, value.replace(/[\s-]/g, '')])
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
  // A secret of a letter or two is cut only where it is quoted, or no message would be readable.
  const needles = secrets.flatMap((secret) => (secret.length > 2 ? secret : [`"${secret}"`, `'${secret}'`]));
  return needles.reduce((cut, needle) => cut.replaceAll(needle, '\0'), text).replaceAll('\0', '[redacted]');
}
