import { descendants } from '@cortexui/contract/internal';
import { attributesOf, tagsOf } from './tagsOf.js';

const SINGLE = 'data-cortexui-single';

/** Makes every `select` a multiple one for the parse. For a single one, jsdom goes over all options as it adds each. */
export function markSelects(html: string): string {
  if (!/<select/i.test(html)) return html;
  const pieces: string[] = [];
  let done = 0;
  for (const tag of tagsOf(html)) {
    if (tag.name !== 'select' || tag.kind === 'end') continue;
    if (attributesOf(tag).some(([name]) => name === 'multiple')) continue;
    pieces.push(html.slice(done, tag.nameEnd), ` multiple ${SINGLE}`);
    done = tag.nameEnd;
  }
  return pieces.join('') + html.slice(done);
}

export function restoreSelects(document: Document): void {
  for (const element of descendants(document)) {
    if (element.localName !== 'select' || !element.hasAttribute(SINGLE)) continue;
    element.removeAttribute(SINGLE);
    element.removeAttribute('multiple');
  }
}
