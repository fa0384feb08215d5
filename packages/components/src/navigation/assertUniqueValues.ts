/** Throws on a repeated value, because agents find items by it. */
export function assertUniqueValues(owner: string, items: readonly { value: string }[]): void {
  const seen = new Set<string>();
  for (const { value } of items) {
    if (seen.has(value)) {
      throw new Error(`${owner} has two items with the value ${JSON.stringify(value)}. Give each its own.`);
    }
    seen.add(value);
  }
}
