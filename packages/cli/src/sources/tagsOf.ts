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

/** The tags of an HTML text, with no tree built. What only looks like one, in a comment, a script or a value, is left out. */
export function* tagsOf(html: string): Generator<Tag> {
  // Each piece of a tag can match in one way only, so that a tag that never ends costs no backtracking.
  const tags =
    /<!--|<(\/?)([a-z][^\s/<>]*)(?=[\s/>])(?:[^<>=]+(?=[<>=])|=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["']))*>/gi;
  for (let match = tags.exec(html); match; match = tags.exec(html)) {
    const [text, slash = '', written = ''] = match;
    const name = written.toLowerCase();
    if (name) {
      const kind = slash ? 'end' : text.endsWith('/>') ? 'self-closing' : 'start';
      yield {
        name,
        kind,
        nameEnd: match.index + 1 + slash.length + written.length,
        start: match.index,
        text,
      };
      if (kind !== 'start' || !RAW_TEXT.test(name)) continue;
    }
    const end = new RegExp(name ? `</${name}` : '-->', 'gi');
    end.lastIndex = tags.lastIndex;
    const found = end.exec(html);
    if (!found) return;
    tags.lastIndex = found.index;
  }
}

/** The attributes of a start tag, with their values as they are written. */
export function attributesOf({ text, start, nameEnd }: Tag): [name: string, value: string][] {
  const found = text
    .slice(nameEnd - start, -1)
    .matchAll(/([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g);
  return Array.from(found, ([, name = '', double, single, bare]) => [
    name.toLowerCase(),
    double ?? single ?? bare ?? '',
  ]);
}
