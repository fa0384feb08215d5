import { isUrl } from '../../config/readConfig.js';
import type { Dialect } from '../../config/types.js';
import type { Proposal } from '../../infer/types.js';
import { editOf, type FilePlan, type Item } from '../plan.js';

/** The most characters of a line that are shown on either side of what is inserted. */
const AROUND = 160;
const LINE_BREAK = /\r\n?|\n/;

/** The lines of an element's start tag, each after `-`, `+` or a space. */
export function diffOf(item: Item, file: FilePlan, dialect: Dialect): string[] {
  const { start: at, text: added } = editOf(item, file, dialect);
  // The rendered HTML of a page may hold what people typed into it.
  if (isUrl(file.path)) return [`  ${item.proposal.element}`, `+ ${added.trim()}`];
  const head = file.text.slice(Math.max(item.start, at - 5 * AROUND), at).split(LINE_BREAK);
  const indent = /[ \t]*$/.exec(file.text.slice(Math.max(0, item.start - AROUND), item.start))?.[0] ?? '';
  const [after = ''] = file.text.slice(at, at + AROUND).split(LINE_BREAK);
  const outdent = (line: string) => (line.startsWith(indent) ? line.slice(indent.length) : line);
  const last = outdent(head.pop() ?? '');
  const [first = '', ...more] = `${last}${added}${after}`.split(LINE_BREAK);
  const changed = first === last + after ? [`  ${first}`] : [`- ${last}${after}`, `+ ${first}`];
  return [
    ...head.map((line) => `  ${outdent(line)}`),
    ...changed,
    ...more.map((line) => `+ ${outdent(line)}`),
  ];
}

/** Where a proposal is, as editors and terminals link it. */
export const placeOf = ({ path }: FilePlan, { line, column }: Proposal): string =>
  isUrl(path) ? path : `${path}:${line}:${column}`;
