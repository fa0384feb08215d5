import { percent, plural } from '../../cli/terminal.js';
import type { UiContract } from '../../format/types.js';
import { escapeHtml } from '../escapeHtml.js';
import { uniquely } from '../operations.js';
import {
  toReference,
  type Cell,
  type Chapter,
  type Coverage,
  type Grid,
  type Reference,
  type RiskLevel,
} from '../reference.js';
import { STYLES } from './htmlStyles.js';

const code = (name: string) => `<code>${escapeHtml(name)}</code>`;
const toneOf = (risk: RiskLevel) => risk.replace(' ', '-');
const badge = (risk: RiskLevel) => `<span class="risk ${toneOf(risk)}">${risk}</span>`;

/** Each share is also given in words beside it. */
function bar(shares: [tone: string, count: number][]) {
  const spans = shares.flatMap(([tone, count]) =>
    count > 0 ? `<span class="${tone}" style="flex:${count}"></span>` : [],
  );
  return `<span class="bar" aria-hidden="true">${spans.join('')}</span>`;
}

const coverageBar = ({ covered, total }: Coverage) =>
  bar([
    ['covered', covered],
    ['rest', total - covered],
  ]);

function renderCell(cell: Cell): string {
  if (typeof cell === 'string') return escapeHtml(cell);
  return 'risk' in cell ? badge(cell.risk) : cell.names.map(code).join(', ');
}

/** `rows` are HTML already. */
function table(label: string, columns: string[], rows: string[][]) {
  return `<div class="grid" role="group" aria-label="${escapeHtml(label)}" tabindex="0"><table>
<thead><tr>${columns.map((column) => `<th scope="col">${column}</th>`).join('')}</tr></thead>
<tbody>
${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('\n')}
</tbody></table></div>`;
}

function renderGrid({ title, name, columns, rows }: Grid, heading: 'h2' | 'h3') {
  const cells = rows.map((row) => row.map(renderCell));
  return `<${heading}>${title}${name === undefined ? '' : ` ${code(name)}`}</${heading}>\n${table(title, columns, cells)}`;
}

function renderGlance({ coverage, operations, guarded, risks, chapters }: Reference) {
  const stated = risks.filter(({ count }) => count > 0);
  const grave = risks.slice(0, 2).reduce((sum, { count }) => sum + count, 0);
  return `<dl class="glance">
<div><dt>Coverage</dt><dd><strong>${percent(coverage.covered, coverage.total)}</strong>${coverageBar(coverage)}<small>${coverage.covered} of ${plural(coverage.total, 'control')} with a contract</small></dd></div>
<div><dt>Actions</dt><dd><strong>${operations}</strong>${coverageBar({ covered: guarded, total: operations })}<small>${guarded} guarded, on ${plural(chapters.length, 'screen')}</small></dd></div>
<div><dt>High or critical risk</dt><dd><strong>${grave}</strong>${bar(stated.map(({ risk, count }) => [toneOf(risk), count]))}<ul>${stated.map(({ risk, count }) => `<li><small>${count}</small> ${badge(risk)}</li>`).join('')}</ul></dd></div>
</dl>`;
}

function renderChapter({ screen, summary, grids }: Chapter, anchor: string) {
  return `<section>
<h2 id="${anchor}">${escapeHtml(screen.name)}${screen.path ? ` ${code(screen.path)}` : ''}</h2>
${summary && `<p>${escapeHtml(summary)}</p>`}
${grids.map((grid) => renderGrid(grid, 'h3')).join('\n') || '<p>No actions, forms or tables.</p>'}
</section>`;
}

/** The reference for people, as one page that loads nothing and runs no script. */
export function toHtml(contract: UiContract, title: string): string {
  const reference = toReference(contract);
  const claim = uniquely((count) => `-${count}`);
  const chapters = reference.chapters.map((chapter) => ({
    ...chapter,
    anchor: claim(`screen-${chapter.screen.name.replace(/[^\w-]+/g, '-')}`),
  }));
  const overview = chapters.map(({ screen, anchor, coverage }) => [
    `<a href="#${anchor}">${escapeHtml(screen.name)}</a>`,
    screen.path ? code(screen.path) : '',
    String(coverage.total),
    coverage.total > 0 ? coverageBar(coverage) + percent(coverage.covered, coverage.total) : '',
  ]);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>${STYLES}</style>
</head>
<body>
<main>
<h1>${escapeHtml(title)}</h1>
<p>${reference.caveat}</p>
${renderGlance(reference)}
<h2>Screens</h2>
${table('Screens', ['Screen', 'Path', 'Controls', 'Coverage'], overview)}
${reference.grids.map((grid) => renderGrid(grid, 'h2')).join('\n')}
${chapters.map((chapter) => renderChapter(chapter, chapter.anchor)).join('\n')}
</main>
</body>
</html>`;
}
