import { tagsOf } from './tagsOf.js';

/** Where Chromium's parser stops nesting. */
export const MOST_DEPTH = 512;

/** Elements that have no end tag, or need none. */
export const UNCLOSED =
  /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr|p|li|d[dt]|r[pt]|option|optgroup|t[dhr]|thead|tbody|tfoot|colgroup|caption|a|button)$/;

/** An estimate from the tags alone, since jsdom takes minutes over a deep tree before it gives up. */
export function isTooDeep(html: string): boolean {
  const open: string[] = [];
  for (const { name, kind } of tagsOf(html)) {
    if (kind === 'start' && !UNCLOSED.test(name)) open.push(name);
    if (kind === 'end' && open.includes(name)) open.length = open.lastIndexOf(name);
    if (open.length > MOST_DEPTH) return true;
  }
  return false;
}
