import { percent, plural } from '../../cli/terminal.js';
import type { UiContract } from '../../format/types.js';
import { blocks, code, escapeMarkdown } from '../markdownText.js';
import { toReference, type Cell, type Chapter, type Grid } from '../reference.js';

function renderCell(cell: Cell): string {
  if (typeof cell === 'string') return escapeMarkdown(cell);
  return 'risk' in cell ? cell.risk : cell.names.map(code).join(', ');
}

function renderGrid({ title, name, columns, rows }: Grid, heading: string): string {
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => row.map(renderCell))];
  return blocks(
    `${heading} ${title}${name === undefined ? '' : ` ${code(name)}`}`,
    lines.map((cells) => `| ${cells.join(' | ')} |`),
  );
}

/** One screen of the reference. `text` goes between its summary and its tables. */
export function renderChapter({ screen, summary, grids }: Chapter, text?: string): string {
  return blocks(
    `## Screen ${code(screen.name)}`,
    [screen.path && `At ${code(screen.path)}.`, escapeMarkdown(summary)].filter(Boolean).join(' '),
    text,
    grids.map((grid) => renderGrid(grid, '###')).join('\n\n'),
  );
}

/** The reference for people, as Markdown. */
export function toMarkdown(contract: UiContract, title: string): string {
  const { coverage, operations, guarded, risks, grids, chapters, caveat } = toReference(contract);
  const stated = risks.filter(({ count }) => count > 0).map(({ risk, count }) => `${count} ${risk}`);
  return blocks(
    `# ${escapeMarkdown(title)}`,
    caveat,
    [
      `- ${plural(chapters.length, 'screen')} and ${plural(operations, 'action')}, ${guarded} of them guarded`,
      `- Coverage: ${percent(coverage.covered, coverage.total)} (${coverage.covered} of ${plural(coverage.total, 'control')} with a contract)`,
      `- Risk: ${stated.join(', ') || 'no actions'}`,
    ],
    ...grids.map((grid) => renderGrid(grid, '##')),
    ...chapters.map((chapter) => renderChapter(chapter)),
  );
}
