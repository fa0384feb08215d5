/** Orders by code point, which no locale changes. `<` alone would order by UTF-16 unit. */
function byCodePoint(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** Each text once, in order. */
export function sorted(texts: Iterable<string>): string[] {
  return [...new Set(texts)].sort(byCodePoint);
}

/** The texts that any of the items has, each once, in order. */
export function union<Item>(
  items: Item[],
  pick: (item: Item) => string | readonly string[] | undefined,
): string[] {
  return sorted(items.flatMap((item) => pick(item) ?? []));
}

export type Group<Item> = [Item, ...Item[]];

/** The items that share a key, in the order of their keys. */
export function groupBy<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string,
): Map<string, Group<Item>> {
  const groups = new Map<string, Group<Item>>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return new Map([...groups].sort(([a], [b]) => byCodePoint(a, b)));
}
