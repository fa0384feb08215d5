/** One difference between two contracts. */
export interface Change {
  /** Whether a caller that relied on the old contract may now fail, or do harm. */
  breaking: boolean;
  /** Set on a change that is not breaking, but can newly stop some callers. */
  mayStop?: true;
  /** What changed, from the screen down: `screen "orders"`, `action "refund"`. */
  subject: string[];
  message: string;
}

export const quote = (text: string): string => JSON.stringify(text);

export const quoteAll = (texts: readonly string[]): string => texts.map(quote).join(', ');

export const breaking = (message: string): Change => ({ breaking: true, subject: [], message });

export const compatible = (message: string): Change => ({ breaking: false, subject: [], message });

export const mayStop = (message: string): Change => ({ ...compatible(message), mayStop: true });

export function* within(subject: string, changes: Iterable<Change>): Generator<Change> {
  for (const change of changes) yield { ...change, subject: [subject, ...change.subject] };
}

/** The texts of the first list that the second lacks. */
export function missing(from: readonly string[] = [], others: readonly string[] = []): string[] {
  const kept = new Set(others);
  return from.filter((text) => !kept.has(text));
}

/** How one value became another: `risk went from "high" to "low"`. */
export function went(what: string, before: unknown, after: unknown): string {
  const [from, to] = [JSON.stringify(before), JSON.stringify(after)];
  if (before === undefined) return `${what} is now ${to}`;
  return after === undefined ? `${what} ${from} was removed` : `${what} went from ${from} to ${to}`;
}

/** Reports a change to any of these keys as compatible. */
export function* noted<Item>(before: Item, after: Item, keys: (keyof Item & string)[]): Generator<Change> {
  for (const key of keys) {
    if (JSON.stringify(before[key]) === JSON.stringify(after[key])) continue;
    yield compatible(
      went(
        key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
        before[key],
        after[key],
      ),
    );
  }
}

/** Reports a change to a name that callers may select by, such as a section. Adding a name is compatible. */
export function* renamed<Item>(before: Item, after: Item, keys: (keyof Item & string)[]): Generator<Change> {
  for (const key of keys) {
    if (before[key] === after[key]) continue;
    yield (before[key] === undefined ? compatible : mayStop)(went(key, before[key], after[key]));
  }
}

/** The names that a list lost, each judged by `judge`, and those that it gained. */
export function* diffNames(
  noun: string,
  before: string[] | undefined,
  after: string[] | undefined,
  judge = compatible,
): Generator<Change> {
  for (const name of missing(before, after)) yield judge(`${noun} ${quote(name)} was removed`);
  for (const name of missing(after, before)) yield compatible(`${noun} ${quote(name)} was added`);
}
