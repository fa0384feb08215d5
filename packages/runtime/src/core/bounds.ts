export const byteLength = (value: unknown): number => new TextEncoder().encode(JSON.stringify(value)).length;

/** Cuts a text to `most` characters, and marks the cut. */
export function clip(text: string, most = 200): string {
  return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
