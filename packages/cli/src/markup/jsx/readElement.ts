import type { JSXAttribute, JSXOpeningElement } from 'oxc-parser';
import type { Attribute, Code, SourceElement } from '../tree.js';
import { literalOf, pathOf, rangeOf, type Node } from './syntax.js';

const ENTITIES: Record<string, string> = { amp: '&', quot: '"', apos: "'", lt: '<', gt: '>', times: '×' };
const DOM_NAMES: Record<string, string> = { classname: 'class', htmlfor: 'for' };

/** JSX text as it is shown. Parsers differ on whether they decode it, so it is read from the source. */
export function decodeJsxText(source: string): string {
  return source.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (_, number?: string, name?: string) =>
    number ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES[name ?? ''] ?? ' '),
  );
}

function readAttribute(node: JSXAttribute, text: string, toCode: (node: Node) => Code): Attribute {
  const [start, end] = rangeOf(node);
  const name = text.slice(...rangeOf(node.name));
  const { value } = node;
  if (!value) return { name, start, end, text: 'true' };
  if (value.type === 'Literal')
    return { name, start, end, text: decodeJsxText(text.slice(...rangeOf(value)).slice(1, -1)) };
  const literal = literalOf(value);
  // React writes `data-x={false}` as "false", and leaves `disabled={false}` out.
  const isStated = literal !== undefined && (literal !== 'false' || name.includes('-'));
  return isStated ? { name, start, end, text: literal } : { name, start, end, code: toCode(value) };
}

type StartTag = Pick<
  SourceElement,
  'tag' | 'isNative' | 'attributes' | 'spreads' | 'nameEnd' | 'insertAt' | 'neighbour'
>;

export function readStartTag(node: JSXOpeningElement, text: string, toCode: (node: Node) => Code): StartTag {
  const tag = pathOf(node.name) ?? text.slice(...rangeOf(node.name));
  const attributes = new Map<string, Attribute>();
  const spreads: Code[] = [];
  for (const item of node.attributes) {
    if (item.type === 'JSXSpreadAttribute') spreads.push(toCode(item.argument));
    else {
      const attribute = readAttribute(item, text, toCode);
      const key = attribute.name.toLowerCase();
      attributes.set(Object.hasOwn(DOM_NAMES, key) ? (DOM_NAMES[key] ?? key) : key, attribute);
    }
  }

  // Further attributes go before the first spread, so that whatever it brings still wins.
  const spreadAt = node.attributes.findIndex(({ type }) => type === 'JSXSpreadAttribute');
  const before = spreadAt < 0 ? node.attributes.at(-1) : node.attributes[spreadAt - 1];
  const neighbour = before ?? node.attributes[0];
  return {
    tag,
    isNative: /^[a-z][^.]*$/.test(tag),
    attributes,
    spreads,
    nameEnd: rangeOf(node.name)[1],
    insertAt: rangeOf(before ?? node.typeArguments ?? node.name)[1],
    neighbour: neighbour && rangeOf(neighbour)[0],
  };
}
