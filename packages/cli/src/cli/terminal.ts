/** Characters that a terminal would obey, or that would reorder a line, in place of showing them. */
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu;

/** Spells out control characters as JSON does, so JSON keeps its meaning and any text stays text. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Keeps a page's text on the line that it is put in. */
export function oneLine(text: string): string {
  return text.replaceAll('\n', '\\n');
}

/** Writes a command's result to stdout. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Writes progress, a warning or an error to stderr. */
export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Indented rows of a name and its explanation. */
export function columns(rows: string[][]): string {
  const width = Math.max(...rows.map(([name = '']) => name.length));
  return rows.map(([name = '', text]) => `  ${name.padEnd(width)}  ${text}`).join('\n');
}

/** Shortens a text, without cutting a character in half. */
export function clip(text: string, most = 60): string {
  return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** `1 page`, `2 pages`. */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A share, rounded down so that 100% means all. */
export function percent(part: number, total: number): string {
  return total === 0 ? 'n/a' : `${Math.floor((part * 100) / total)}%`;
}

/** Names in quotes, and past `most` only how many more there are. */
export function namesOf(names: Iterable<string>, most = 8): string {
  const all = [...new Set(names)];
  const shown = all.slice(0, most).map((name) => JSON.stringify(name));
  return shown.join(', ') + (all.length > most ? ` and ${all.length - most} more` : '');
}
