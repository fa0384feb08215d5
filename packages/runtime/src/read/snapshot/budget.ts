import type { Redact } from '../secrets.js';
import { byteLength, clip } from '../../core/bounds.js';

/** Keys that hold text for reading. Names and ids are never cut: agents call by them. */
const PROSE = /^(label|text|title|value|message|description|disabledReason|error|cells|columns|states)$/;

function clipProse(value: unknown, cut: (text: string) => string, isProse?: boolean): unknown {
  if (typeof value === 'string') return isProse ? cut(value) : value;
  if (Array.isArray(value)) return value.map((item) => clipProse(item, cut, isProse));
  if (!value || typeof value !== 'object') return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  // An option's value is its name.
  return Object.fromEntries(
    entries.map(([key, inner]) => [
      key,
      key === 'options' ? inner : clipProse(inner, cut, isProse || PROSE.test(key)),
    ]),
  );
}

/** Shares out the bytes of one snapshot, and notes what did not fit. */
export interface Budget {
  redact: Redact;
  /** Redacts and cuts an item, and pays for it. */
  spend: <Item>(item: Item) => Item;
  /** As many of the items as fit, from the first. One list never takes all that is left. */
  fit: <Source, Item>(sources: Source[], toItem: (source: Source) => Item, share?: number) => Item[];
  /** `fit`, which also says how many it left out and how to get them. It gives nothing for an empty list. */
  list: <Source, Item>(
    what: string,
    sources: Source[],
    toItem: (source: Source) => Item,
  ) => Item[] | undefined;
  omitted: string[];
  /** The texts that were cut, in full. */
  cut: Set<string>;
  /** The cut texts that a query asked for. They are given in full, as prose. */
  whole: Set<string>;
}

/** `longest` is the number of characters at which a text is cut. */
export function createBudget(bytes: number, longest: number, redact: Redact): Budget {
  let left = bytes;
  const omitted: string[] = [];
  const cut = new Set<string>();
  function shorten(text: string) {
    if (text.length > longest) cut.add(text);
    return clip(text, longest);
  }
  const prepare = <Item>(item: Item) => clipProse(redact(item), shorten, typeof item === 'string') as Item;

  const fit: Budget['fit'] = (sources, toItem, share = 0.5) => {
    const floor = left * (1 - share);
    const items = [];
    for (const source of sources) {
      // Nested lists spend bytes as they are built. Restore those, so that the item is counted only once.
      const before = left;
      const item = prepare(toItem(source));
      left = before - byteLength(item) - 1;
      if (left < (items.length > 0 ? floor : 0)) {
        left = before;
        break;
      }
      items.push(item);
    }
    return items;
  };

  return {
    redact,
    omitted,
    cut,
    whole: new Set(),
    fit,
    spend(item) {
      const ready = prepare(item);
      left -= byteLength(ready);
      return ready;
    },
    list(what, sources, toItem) {
      const items = fit(sources, toItem);
      const missing = sources.length - items.length;
      if (missing > 0)
        omitted.push(`${missing} more ${what}: narrow with section or query, or give a limit.`);
      return items.length > 0 ? items : undefined;
    },
  };
}
