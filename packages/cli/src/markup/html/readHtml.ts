import type * as Parse5 from 'parse5';
import type { Attribute, Code, Markup, SourceElement } from '../tree.js';

type ParentNode = Parse5.DefaultTreeAdapterMap['parentNode'];
type Element = Parse5.DefaultTreeAdapterMap['element'];

/** The placeholders of server templates: `{{ name }}`, `{% if %}`, `<%= name %>`, `<?php ?>`. */
const PLACEHOLDER = /\{\{[^{}]*\}\}|\{%[^{}]*%\}|<%[^<>]*%>|<\?[^<>]*\?>/g;
const HANDLER = /^(on[a-z]+|@\w.*|\(\w+\)|(x|v)-on:.*)$/;

/** An inline handler, which is short enough to be read without a parser. */
function readHandler(source: string): Code {
  const calls = [...source.slice(0, 2000).matchAll(/(?<![\w$.])([\w$.]+)(?:\(([^()]*)|$)/g)].map(
    ([, name = '', list = '']) => ({
      name,
      texts: [...list.matchAll(/'([^']*)'|"([^"]*)"|\b(\d+)\b/g)].map((literal) => literal.slice(1).join('')),
    }),
  );
  return { source, choices: () => [], texts: () => [], calls: () => calls, paths: () => [] };
}

function readAttributes({ attrs, sourceCodeLocation }: Element) {
  const attributes = new Map<string, Attribute>();
  for (const { name, value } of attrs) {
    const { startOffset: start = 0, endOffset: end = 0 } = sourceCodeLocation?.attrs?.[name] ?? {};
    const isHandler = HANDLER.test(name);
    const key = isHandler ? `on${/(\w+)\)?(\.|$)/.exec(name.replace(/^on/, ''))?.[1]}` : name;
    attributes.set(key, { name, start, end, text: value, code: isHandler ? readHandler(value) : undefined });
  }
  return attributes;
}

export const withoutPlaceholders = (text: string): string => text.replace(PLACEHOLDER, ' ');

/** Finds the elements of an HTML page, or of a part of one. Throws a `SyntaxError` if it is cut off. */
export function readHtml(parse5: typeof Parse5, text: string): Markup {
  const markup: Markup = { language: 'html', text, elements: [], components: [] };
  const seen = new Set<number>();

  function toElement(node: Element, parent: SourceElement | undefined) {
    const tag = node.sourceCodeLocation?.startTag;
    // The parser implies some elements, and repeats others that were left open.
    if (!tag || seen.has(tag.startOffset)) return undefined;
    const { startOffset: start, endOffset } = tag;
    seen.add(start);
    const attributes = readAttributes(node);
    const source = text.slice(start, endOffset);
    const nameEnd = start + source.search(/[\s/>]/);
    const last = [...attributes.values()].at(-1);
    // In a template, the end of a tag may be inside a condition or a placeholder. So may that of `disabled=`.
    const isPlain = node.attrs.every(({ name }) => !/[{}<%"']/.test(name)) && !/=\s*\/?>$/.test(source);
    const insertAt = isPlain ? Math.max(nameEnd, last?.end ?? 0) : nameEnd;
    const element: SourceElement = {
      tag: node.tagName,
      isNative: !node.tagName.includes('-'),
      attributes,
      spreads: [],
      content: [],
      children: [],
      parent,
      start,
      nameEnd,
      insertAt,
      neighbour: last?.start,
    };
    markup.elements.push(element);
    parent?.children.push(element);
    parent?.content.push(element);
    return element;
  }

  function visit(node: ParentNode, parent: SourceElement | undefined) {
    for (const child of ('content' in node ? node.content : node).childNodes) {
      if ('value' in child) parent?.content.push(withoutPlaceholders(child.value));
      else if ('tagName' in child) {
        const element = toElement(child, parent);
        if (!/^(script|style|textarea)$/.test(child.tagName)) visit(child, element ?? parent);
      }
    }
  }

  const options: Parse5.ParserOptions<Parse5.DefaultTreeAdapterMap> = {
    sourceCodeLocationInfo: true,
    onParseError({ code }) {
      if (String(code) === 'eof-in-tag') throw new SyntaxError('it is cut off inside a tag');
    },
  };
  // A whole page would lose the rows of a file that holds nothing else.
  const isRows = /^\s*<t[rd][\s>]/i.test(withoutPlaceholders(text.slice(0, 2000)));
  const body: SourceElement = {
    tag: '',
    isNative: true,
    attributes: new Map(),
    spreads: [],
    content: [],
    children: [],
    parent: undefined,
    start: 0,
    nameEnd: 0,
    insertAt: 0,
    neighbour: undefined,
  };
  visit(isRows ? parse5.parseFragment(text, options) : parse5.parse(text, options), body);
  markup.elements.sort((a, b) => a.start - b.start);
  return markup;
}
