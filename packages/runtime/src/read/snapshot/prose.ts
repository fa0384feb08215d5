import { findUp } from '@cortexui/contract/internal';
import type { SnapshotText } from '../../core/types.js';
import { contains, entryAt, type Entry } from '../../dom/entry.js';
import { unlessObvious } from './compact.js';
import type { Line } from './lines.js';
import { DEFAULT_BYTES, LONG_TEXT, type Request } from './request.js';

/** A line, or a piece of one that is too long to hand out at once. */
interface Piece extends Partial<Line> {
  text: string;
  /** The piece that goes on with the same line. */
  next?: string | undefined;
  index?: number;
}

const PIECES = new RegExp(`.{1,${LONG_TEXT}}(?:\\s|$)|.{1,${LONG_TEXT}}`, 'gsu');

const split = (line: Piece): Piece[] =>
  line.text.length > LONG_TEXT
    ? (line.text.match(PIECES) ?? []).map((text, index, all) => ({ ...line, text, next: all[index + 1] }))
    : [line];

const levelOf = ({ tag }: Piece) => Number(tag?.slice(1)) || 0;

/** The elements whose text is asked for: the page, or the outermost of the entries in its modal or section. */
export function rootsOf({ page, section }: Request, entries: Entry[]): Entry[] {
  const { body, documentElement } = page.window.document;
  if (!page.modal && !section) return [entryAt(body ?? documentElement)];
  let root: Entry | undefined;
  return entries.filter((entry) => (root && contains(root, entry.element) ? false : (root = entry)));
}

/** The pieces that have the query, each after its heading. A heading that has it brings all that is under it. */
function search(pieces: Piece[], { has, query }: Request): Piece[] {
  const found = new Set<Piece>();
  let heading: Piece | undefined;
  /** The level of the heading that had the query, while under it. */
  let under = 0;
  for (const piece of pieces) {
    const { text, next = '', entry } = piece;
    const level = levelOf(piece);
    const isFound = has(text + next.slice(0, query.length - 1)) || has(entry?.section ?? '');
    if (level) {
      heading = piece;
      if (!under || level <= under) under = isFound ? level : 0;
    }
    if (!isFound && !under) continue;
    if (heading && heading.entry?.section === entry?.section) found.add(heading);
    found.add(piece);
  }
  return [...found];
}

/** Fits the lines, and the cut texts that the query asks for, into what is left of the budget. */
export function describeProse(
  request: Request,
  lines: Line[],
  screen: Entry | undefined,
): SnapshotText[] | undefined {
  const { page, budget, query, has, offset, limit = 0 } = request;
  const content = page.modal ?? screen ?? { element: page.window.document.querySelector('main') };
  const pieces = lines
    // A heading that only spells out its section's name.
    .filter((line) => !levelOf(line) || unlessObvious(line.text, line.entry.section ?? ''))
    .flatMap(split)
    .map((piece, index) => ({ ...piece, index }));
  const whole = new Set([...budget.whole, ...[...budget.cut].filter(has)]);
  for (const { text } of lines) whole.delete(text);
  const found: Piece[] = query
    ? [...[...whole].flatMap((text) => split({ text })), ...search(pieces, request)]
    : pieces;

  // A limit raises the budget for rows. It raises that of prose only as far as it asks.
  let size = 0;
  const wanted = found
    .slice(offset)
    .filter(({ text }, index) => (size += text.length) < DEFAULT_BYTES || index < limit);
  const shown = budget.fit(
    wanted,
    (piece): SnapshotText => {
      const { entry, text, index } = piece;
      const level = Math.min(levelOf(piece), 6);
      const record = entry?.entityId === undefined || entry.entityId === screen?.entityId ? undefined : entry;
      return {
        around:
          (entry && content.element && !findUp(entry.element, (above) => above === content.element)) ||
          undefined,
        section: entry?.section,
        entity: record?.entity,
        entityId: record?.entityId,
        offset: query && pieces.length > found.length ? index : undefined,
        lines: [level ? `${'#'.repeat(level)} ${text}` : text],
      };
    },
    0.95,
  );

  const end = offset + shown.length;
  if (end < found.length)
    budget.omitted.unshift(`${found.length - end} more lines of text: pass offset ${end}, or a query.`);

  const blocks: SnapshotText[] = [];
  for (const block of shown) {
    const last = blocks.at(-1);
    const follows =
      last?.offset === undefined
        ? block.offset === undefined
        : last.offset + last.lines.length === block.offset;
    if (
      last &&
      follows &&
      last.around === block.around &&
      last.section === block.section &&
      last.entityId === block.entityId
    )
      last.lines.push(...block.lines);
    else blocks.push(block);
  }
  return blocks[0] && blocks;
}
