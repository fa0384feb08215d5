/** Edits between two words, where swapping two neighbours is one edit. */
function distance(a: string, b: string, budget: number): number {
  if (!a || !b) return a.length + b.length;
  if (a[0] === b[0]) return distance(a.slice(1), b.slice(1), budget);
  if (budget === 0) return Infinity;
  const after = (skipA: number, skipB: number) => distance(a.slice(skipA), b.slice(skipB), budget - 1);
  const swapped = a[0] === b[1] && a[1] === b[0];
  return 1 + Math.min(after(1, 0), after(0, 1), after(1, 1), swapped ? after(2, 2) : Infinity);
}

/** The known word closest to `word`, if that looks like a typo. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  if (word.length > 40) return undefined;
  const budgets = word.length > 7 ? [1, 2] : [1];
  for (const budget of budgets) {
    const match = known.find((candidate) => distance(word, candidate, budget) <= budget);
    if (match) return match;
  }
  return undefined;
}
