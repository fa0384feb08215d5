import { parentOf } from '@cortexui/contract/internal';
import { isRevealed, type Entry, type Page } from '@cortexui/runtime/internal';
import { maskIds } from '../format/mask.js';

/** Elements whose text is the UI's own wording and not data, even inside a record. */
const WORDING =
  'button,label,legend,thead,dt,nav,select,dialog,script,style,[data-ai-action],[axag-intent],[role=tab]';

/** What a page says of its records, in order to keep it out of the contract. */
export interface Records {
  /** The nearest entry above an entry. */
  outerOf(entry: Entry): Entry | undefined;
  /** The ids of the records that contain an entry, outermost first. */
  idsAt(entry: Entry): string[];
  /** A name with `{id}` in place of those ids. */
  mask(name: string, entry: Entry): string;
  /** Those of the texts that repeat something that the entry's record shows. */
  quotes(texts: string[], entry: Entry): string[];
}

function textsIn(element: Element, texts = new Set<string>()) {
  if (element.matches(WORDING)) return texts;
  const value = element.getAttribute('data-ai-value') ?? element.getAttribute('value');
  if (value) texts.add(value.trim());
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === 3) texts.add(node.nodeValue?.trim() ?? '');
    else if (node.nodeType === 1) textsIn(node as Element, texts);
  }
  return texts;
}

export function readRecords({ entries }: Page, screen: Entry | undefined): Records {
  const byElement = new Map(
    entries.filter((entry) => !isRevealed(entry)).map((entry) => [entry.element, entry]),
  );
  const shown = new Map<Entry, string[]>();

  function outerOf({ element }: Entry) {
    let above = parentOf(element);
    while (above && !byElement.has(above)) above = parentOf(above);
    return above ? byElement.get(above) : undefined;
  }

  /** The entries that open the records around an entry, outermost first. */
  const holders = new Map<Entry | undefined, Entry[]>();
  for (const entry of entries) {
    const outer = outerOf(entry);
    const around = holders.get(outer) ?? [];
    const opens = entry.entityId !== undefined && entry.entityId !== outer?.entityId;
    holders.set(entry, opens ? [...around, entry] : around);
  }
  const idsAt = (entry: Entry | undefined) =>
    holders.get(entry)?.flatMap(({ entityId }) => entityId ?? []) ?? [];

  // A name that two records share holds neither's id: `last-30-days` stays whole on record 30.
  const firstRecord = new Map<string, string>();
  const shared = new Set<string>();
  for (const { contract, entityId, recordIds } of entries) {
    if (entityId === undefined || recordIds.length !== 1) continue;
    for (const name of [contract.action, contract.fieldName]) {
      if (name === undefined) continue;
      if (!firstRecord.has(name)) firstRecord.set(name, entityId);
      else if (firstRecord.get(name) !== entityId) shared.add(name);
    }
  }

  return {
    outerOf,
    idsAt,
    // A dialog or a header may lie outside the screen, and still be named after its record.
    mask: (name, entry) => maskIds(name, [...idsAt(screen), ...(shared.has(name) ? [] : idsAt(entry))]),
    quotes(texts, entry) {
      const holder = holders.get(entry)?.at(-1);
      if (!holder || texts.length === 0) return [];
      // If the record id is on the button itself, the record's text is in the button's row.
      const source = (holder === entry && entry.row) || holder;
      const own =
        shown.get(source) ??
        [...textsIn(source.element)].filter((text) => text.length > 2 || /\d/.test(text));
      shown.set(source, own);
      return texts.filter(
        (text) => maskIds(text, [...idsAt(entry), ...own.filter((each) => text.includes(each))]) !== text,
      );
    },
  };
}
