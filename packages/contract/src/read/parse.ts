import { attributes, isAttributeKey, type AttributeKey } from '../vocabulary/attributes.js';
import type { FieldOption, Kind } from '../vocabulary/types.js';

function parseArray<Item>(text: string, parseItem: (item: unknown) => Item | undefined) {
  try {
    const parsed: unknown = JSON.parse(text);
    const items = Array.isArray(parsed) ? parsed.map(parseItem) : [undefined];
    return items.includes(undefined) ? undefined : items;
  } catch {
    return undefined;
  }
}

function parseOption(item: unknown): FieldOption | undefined {
  if (typeof item === 'string') return { value: item, label: item };
  const { value, label = value, disabled } = (item ?? {}) as Partial<FieldOption>;
  if (typeof value !== 'string' || typeof label !== 'string') return undefined;
  return disabled ? { value, label, disabled } : { value, label };
}

/** An item's keys are parsed like attributes. One bad key invalidates the item. */
function parseAction(item: unknown): object | undefined {
  const action: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(typeof item === 'string' ? { action: item } : (item ?? {}))) {
    if (!isAttributeKey(key) || key === 'reveals' || value === null) continue;
    if (typeof value === 'object' && !Array.isArray(value)) return undefined;
    action[key] = parseAttribute(key, typeof value === 'string' ? value : JSON.stringify(value));
    if (action[key] === undefined) return undefined;
  }
  return action.action ? action : undefined;
}

const parsers: Record<Kind, (text: string) => unknown> = {
  text: (text) => text.trim(),
  exact: (text) => text,
  // A bare attribute is true, as in HTML.
  boolean: (text) => (/^\s*(true\s*)?$/i.test(text) ? true : /^\s*false\s*$/i.test(text) ? false : undefined),
  count: (text) => (/^\s*\d+\s*$/.test(text) ? Number(text) : undefined),
  list: (text) => parseArray(text, (item) => (typeof item === 'string' ? item : undefined)),
  options: (text) => parseArray(text, parseOption),
  actions: (text) => parseArray(text, parseAction),
  result(text) {
    if (/^\s*success\s*$/i.test(text)) return 'success';
    const error = /^error\s*(?::(.*))?$/is.exec(text.trim());
    return error ? `error:${error[1]?.trim() ?? ''}` : undefined;
  },
  rate: (text) => /^\d+\/(second|minute|hour|day)$/.exec(text.replace(/\s/g, '').toLowerCase())?.[0],
};

/** The parser for an attribute's text. It returns `undefined` for malformed text. */
export function parserOf(key: AttributeKey): (text: string) => unknown {
  const kind: Kind | readonly string[] = attributes[key];
  if (typeof kind === 'string') return parsers[kind];
  const words = new Map(kind.map((word) => [word, word]));
  return (text) => words.get(text) ?? words.get(text.trim().toLowerCase());
}

export const parseAttribute = (key: AttributeKey, text: string): unknown => parserOf(key)(text);
