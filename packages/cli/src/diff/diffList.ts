import { groupBy } from '../format/order.js';
import { breaking, compatible, quote, within, type Change } from './change.js';

export interface ListKind<Item> {
  noun: string;
  nameOf: (item: Item) => string;
  /** Tells apart items of one name. */
  placeOf?: (item: Item) => string | undefined;
  /** Facts that stay when an item is renamed. Each is evidence that two items are one. Without it, no renaming is looked for. */
  traitsOf?: (item: Item) => (string | undefined)[];
  compare: (before: Item, after: Item) => Iterable<Change>;
  added?: (item: Item) => Change;
  removed?: (item: Item) => Change;
}

/** Past this many pairs, a renaming is reported as a removal and an addition, which is just as breaking. */
const MOST_PAIRS = 10_000;

function overlap(a: Set<string | undefined>, b: Set<string | undefined>) {
  const shared = [...a].filter((each) => b.has(each)).length;
  return shared === 0 ? 0 : shared / Math.max(a.size, b.size);
}

/** Pairs a removed item with an added one, if each is the other's single best match. */
function findRenames<Item>(gone: Item[], come: Item[], { nameOf, traitsOf }: ListKind<Item>) {
  const renames = new Map<Item, Item>();
  if (!traitsOf || gone.length * come.length > MOST_PAIRS) return renames;
  const describe = (item: Item) => ({
    item,
    words: new Set(
      nameOf(item)
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu),
    ),
    traits: new Set(traitsOf(item).filter(Boolean)),
  });
  const [olds, news] = [gone.map(describe), come.map(describe)];
  const pairs = olds.flatMap((before) =>
    news.map((after) => {
      const [words, traits] = [overlap(before.words, after.words), overlap(before.traits, after.traits)];
      const isAlike = traits === 1 ? words > 0 || before.traits.size > 1 : words + traits >= 0.75;
      const isBare = before.traits.size + after.traits.size === 0;
      return { before: before.item, after: after.item, score: isAlike || isBare ? words + traits : 0 };
    }),
  );
  const likely = pairs.filter(({ score }) => score > 0);
  const rivals = [
    groupBy(likely, (pair) => nameOf(pair.before)),
    groupBy(likely, (pair) => nameOf(pair.after)),
  ] as const;
  for (const pair of likely) {
    const others = [rivals[0].get(nameOf(pair.before)) ?? [], rivals[1].get(nameOf(pair.after)) ?? []].flat();
    if (others.every((other) => other === pair || other.score < pair.score))
      renames.set(pair.before, pair.after);
  }
  return renames;
}

/** Compares two lists of named things: finds what was changed, renamed, removed and added. */
export function* diffList<Item>(
  before: Item[] | undefined,
  after: Item[] | undefined,
  kind: ListKind<Item>,
): Generator<Change> {
  const { noun, nameOf, placeOf = () => undefined, compare } = kind;
  const [olds, news] = [groupBy(before ?? [], nameOf), groupBy(after ?? [], nameOf)];
  const subjectOf = (item: Item, sameName: Item[] = []) => {
    const place = sameName.length > 1 ? placeOf(item) : undefined;
    return `${noun} ${quote(nameOf(item))}${place === undefined ? '' : ` (${quote(place)})`}`;
  };

  for (const [name, sameName] of olds) {
    const matches = news.get(name);
    if (!matches) continue;
    const [oldPlaces, newPlaces] = [sameName, matches].map(
      (items) => new Map(items.map((item) => [placeOf(item), item])),
    );
    const unmatched = sameName.filter((old) => !newPlaces?.has(placeOf(old)));
    for (const match of matches) {
      const old = oldPlaces?.get(placeOf(match)) ?? unmatched.shift();
      // An added item with an existing name is compared with the old one too, so that it cannot bring a weaker guard unseen.
      yield* within(subjectOf(match, matches), compare(old ?? sameName[0], match));
    }
    for (const old of unmatched) yield* within(subjectOf(old, sameName), compare(old, matches[0]));
  }

  const gone = [...olds].flatMap(([name, [item]]) => (news.has(name) ? [] : [item]));
  const come = [...news].flatMap(([name, [item]]) => (olds.has(name) ? [] : [item]));
  const renames = findRenames(gone, come, kind);
  for (const item of gone) {
    const match = renames.get(item);
    yield* within(
      subjectOf(item),
      match
        ? [
            breaking(`renamed to ${quote(nameOf(match))}, it seems, so the old name no longer works`),
            ...compare(item, match),
          ]
        : [kind.removed?.(item) ?? breaking('removed')],
    );
  }
  const matches = new Set(renames.values());
  for (const item of come) {
    if (!matches.has(item)) yield* within(subjectOf(item), [kind.added?.(item) ?? compatible('added')]);
  }
}
