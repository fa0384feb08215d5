/** Where Chromium's parser stops nesting. */
export const MOST_DEPTH = 512;

const RAW_TEXT = /^(script|style|textarea|title)$/;
/** Elements that have no end tag, or need none. */
const UNCLOSED =
  /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr|p|li|d[dt]|r[pt]|option|optgroup|t[dhr]|thead|tbody|tfoot|colgroup|caption|a|button)$/;

/** An estimate from the tags alone, since jsdom takes minutes over a deep tree before it gives up. */
export function isTooDeep(html: string): boolean {
  const text = html.toLowerCase();
  const tags = /<!--|<(\/?)([a-z][^\s/<>]*)(?:[\s/][^<>]*)?>/g;
  const open: string[] = [];
  for (let match = tags.exec(text); match && open.length <= MOST_DEPTH; match = tags.exec(text)) {
    const [tag, slash, name] = match;
    if (slash) {
      const index = open.lastIndexOf(name ?? '');
      if (index >= 0) open.length = index;
    } else if (!name || RAW_TEXT.test(name)) {
      const end = text.indexOf(name ? `</${name}` : '-->', tags.lastIndex);
      if (end < 0) break;
      tags.lastIndex = end;
    } else if (!UNCLOSED.test(name) && !tag.endsWith('/>')) open.push(name);
  }
  return open.length > MOST_DEPTH;
}
