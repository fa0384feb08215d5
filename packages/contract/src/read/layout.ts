import { axagNames, fromAxagActionType } from '../axag/names.js';
import { attributeName, attributes, type AttributeKey } from '../vocabulary/attributes.js';
import { parserOf } from './parse.js';

/** How to read one attribute. */
export interface Reader {
  name: string;
  key: AttributeKey;
  parse: (text: string) => unknown;
}

/** How to read a list of attribute names. A table's rows share just a few such lists. */
export interface Layout {
  names: readonly string[];
  ours: Reader[];
  axag: Reader[];
  /** The names that are not built into the contract. */
  others: readonly string[];
  /** True if none of the others gives an element a role, a state or a part in a form. */
  isOrdinary: boolean;
}

const ORDINARY = /^(class|style|type|id|title|href|tabindex|aria-label|data-(?!agent-).*)$/;

const REMEMBERED = 8;
const recent: Layout[] = [];
let readers: Map<string, Reader> | undefined;

function indexReaders() {
  const ours = Object.keys(attributes).map((key) => [key, attributeName(key)]);
  const pairs = [...ours, ...Object.entries(axagNames)] as [AttributeKey, string][];
  return new Map(
    pairs.map(([key, name]) => {
      const parse = parserOf(key);
      const isAxagType = name === axagNames.actionType;
      return [
        name,
        { name, key, parse: isAxagType ? (text: string) => parse(fromAxagActionType(text)) : parse },
      ];
    }),
  );
}

function createLayout(names: readonly string[]): Layout {
  const known = names.flatMap((name) => (readers ??= indexReaders()).get(name) ?? []);
  const ours = known.filter(({ name }) => name.startsWith('data-'));
  const others = names.filter((name) => !ours.some((reader) => reader.name === name));
  return {
    names,
    ours,
    axag: known.filter((reader) => !ours.includes(reader)),
    others,
    isOrdinary: others.every((name) => ORDINARY.test(name)),
  };
}

function isSameList(one: readonly string[], other: readonly string[]): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}

export function layoutOf(names: readonly string[]): Layout {
  for (const layout of recent) if (isSameList(layout.names, names)) return layout;
  const layout = createLayout(names);
  if (recent.unshift(layout) > REMEMBERED) recent.pop();
  return layout;
}
