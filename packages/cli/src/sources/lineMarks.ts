import { tagsOf } from './tagsOf.js';

const LINE = 'data-cortexui-line';

/** Writes its line into each start tag. jsdom can track lines itself, but in time that grows with the square of a list. */
export function markLines(html: string): string {
  const pieces: string[] = [];
  let done = 0;
  let line = 1;
  for (const { kind, nameEnd } of tagsOf(html)) {
    if (kind === 'end') continue;
    const piece = html.slice(done, nameEnd);
    line += piece.match(/\r\n?|\n/g)?.length ?? 0;
    pieces.push(piece, ` ${LINE}="${line}"`);
    done = nameEnd;
  }
  return pieces.join('') + html.slice(done);
}

/** The line of an element that was parsed from marked HTML. One that the parser implied has none. */
export function lineOf(element: Element): number | undefined {
  return Number(element.getAttribute(LINE)) || undefined;
}
