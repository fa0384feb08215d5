const RAW_TEXT = /^(script|style|textarea|title)$/;

export interface Tag {
  name: string;
  kind: 'start' | 'end' | 'self-closing';
  /** Where in the text its name ends. */
  nameEnd: number;
  /** Where it starts, and all of its text. */
  start: number;
  text: string;
}

/**
 * The first match of a global pattern from a position on. Values are skipped by searching for their end, because a
 * pattern that matches one, such as an inline image of many megabytes, can overflow the stack.
 */
function search(pattern: RegExp, text: string, from: number) {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** The position after the `>` that ends a tag, or nothing if another `<` or the end of the text comes first. */
function endOfTag(html: string, nameEnd: number): number | undefined {
  for (let at = nameEnd, found; (found = search(/[<>]|=\s*(["'])/g, html, at));) {
    const [text, quote] = found;
    at = found.index + text.length;
    if (!quote) return text === '>' ? at : undefined;
    at = html.indexOf(quote, at) + 1;
    if (at === 0) break;
  }
  return undefined;
}

/** The tags of an HTML text, with no tree built. What only looks like one, in a comment, a script or a value, is left out. */
export function* tagsOf(html: string): Generator<Tag> {
  for (let at = 0, found; (found = search(/<!--|<(\/?)([a-z][^\s/<>]*)(?=[\s/>])/gi, html, at));) {
    const [opening, slash, written = ''] = found;
    const name = written.toLowerCase();
    at = found.index + opening.length;
    if (name) {
      const end = endOfTag(html, at);
      if (end === undefined) continue;
      const text = html.slice(found.index, end);
      const kind = slash ? 'end' : text.endsWith('/>') ? 'self-closing' : 'start';
      yield { name, kind, nameEnd: at, start: found.index, text };
      at = end;
      if (kind !== 'start' || !RAW_TEXT.test(name)) continue;
    }
    const closing = search(new RegExp(name ? `</${name}` : '-->', 'gi'), html, at);
    if (!closing) return;
    at = closing.index;
  }
}

/** The attributes of a start tag, with their values as they are written. */
export function attributesOf({ text, start, nameEnd }: Tag): [name: string, value: string][] {
  const inner = text.slice(nameEnd - start, -1);
  const attributes: [string, string][] = [];
  for (let at = 0, found; (found = search(/([^\s/=]+)(?:\s*=\s*(["']?))?/g, inner, at));) {
    const [opening, name = '', quote] = found;
    const from = found.index + opening.length;
    const end =
      quote === undefined ? from : quote ? inner.indexOf(quote, from) : search(/\s/g, inner, from)?.index;
    const to = end === undefined || end < 0 ? inner.length : end;
    attributes.push([name.toLowerCase(), inner.slice(from, to)]);
    at = to + (quote?.length ?? 0);
  }
  return attributes;
}
