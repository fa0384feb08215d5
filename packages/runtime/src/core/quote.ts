/** Some of a list, for a message. */
export function listOf(items: Iterable<string>, most = 20): string {
  const all = [...new Set(items)];
  const more = all.length > most ? ` and ${all.length - most} more` : '';
  return all.slice(0, most).map(quote).join(', ') + more || 'none';
}

export const quote = (text: string): string => JSON.stringify(text);
