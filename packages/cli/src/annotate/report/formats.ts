import { percent, plural } from '../../cli/terminal.js';
import { escapeHtml } from '../../export/escapeHtml.js';
import { escapeMarkdown } from '../../export/markdownText.js';
import type { Proposal } from '../../infer/types.js';
import { proposalsOf, toReport, type Plan } from '../plan.js';
import { diffOf, placeOf } from './diffOf.js';

/** How many controls have a contract, and how many would with the accepted proposals. */
export function summaryOf(plan: Plan): string {
  const { controls, withContract } = plan.coverage;
  const proposals = proposalsOf(plan);
  const confident = proposals.filter(({ accept }) => accept);
  const covered = withContract + confident.filter(({ kind }) => kind !== 'row').length;
  return (
    `${plural(proposals.length, 'proposal')} in ${plural(plan.files.length, 'file')}: ${confident.length} confident, ${proposals.length - confident.length} unsure. ` +
    `Of ${plural(controls, 'control')} (counting links, forms and tables), ${withContract} ${withContract === 1 ? 'has' : 'have'} a contract${covered > withContract ? `, and the confident proposals make it ${covered} (${percent(covered, controls)})` : ''}.`
  );
}

export const explain = ({ reason, question }: Proposal): string =>
  [reason, question].filter(Boolean).join(' ');

const entriesOf = (plan: Plan) =>
  plan.files.flatMap((file) =>
    file.items.map((item) => ({
      title: [
        placeOf(file, item.proposal),
        item.proposal.kind,
        item.proposal.confidence && `${item.proposal.confidence} confidence`,
      ]
        .filter(Boolean)
        .join('  '),
      proposal: item.proposal,
      diff: diffOf(item, file, plan.dialect),
    })),
  );

export const toText = (plan: Plan): string =>
  entriesOf(plan)
    .map(({ title, proposal, diff }) => [title, explain(proposal), ...diff].join('\n'))
    .join('\n\n');

function toMarkdown(plan: Plan): string {
  const entries = entriesOf(plan).map(({ title, proposal, diff }) => {
    const code = diff.join('\n');
    const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
    return `## ${escapeMarkdown(title.replaceAll('  ', ', '))}\n\n${escapeMarkdown(explain(proposal))}\n\n${fence}diff\n${code}\n${fence}`;
  });
  const skipped = plan.skipped
    .map(({ path, reason }) => `- Skipped ${escapeMarkdown(`${path}: ${reason}`)}.`)
    .join('\n');
  return ['# Proposed annotations', summaryOf(plan), skipped, ...entries].filter(Boolean).join('\n\n');
}

const STYLES = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
article { margin: 1rem 0; padding: 0.75rem 1rem; border: 1px solid light-dark(#d4d4d8, #3f3f46); border-radius: 8px; }
article.low { border-inline-start: 4px solid light-dark(#b45309, #fbbf24); }
h2 { margin: 0; font-size: 1rem; overflow-wrap: anywhere; }
article p { margin: 0.25rem 0 0.5rem; }
pre { margin: 0; font-size: 0.85rem; white-space: pre-wrap; overflow-wrap: anywhere; }
pre > * { display: block; text-decoration: none; }
ins { background: light-dark(#dcfce7, #14361f); }
del { background: light-dark(#fee2e2, #451a1a); }`;

function toHtml(plan: Plan): string {
  const toLine = (line: string) => {
    const tag = line.startsWith('+') ? 'ins' : line.startsWith('-') ? 'del' : 'span';
    return `<${tag}>${escapeHtml(line)}</${tag}>`;
  };
  const articles = entriesOf(plan).map(
    ({ title, proposal, diff }) =>
      `<article class="${proposal.confidence}"><h2>${escapeHtml(title.replaceAll('  ', ' · '))}</h2><p>${escapeHtml(explain(proposal))}</p><pre>${diff.map(toLine).join('')}</pre></article>`,
  );
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>Proposed annotations</title>\n<style>${STYLES}\n</style>`,
    `<main>\n<h1>Proposed annotations</h1>\n<p>${summaryOf(plan)}</p>`,
    ...plan.skipped.map(({ path, reason }) => `<p>Skipped ${escapeHtml(`${path}: ${reason}`)}.</p>`),
    ...articles,
    '</main>\n</html>',
  ].join('\n');
}

export const formats = {
  json: (plan: Plan): string => JSON.stringify(toReport(plan), null, 2),
  md: toMarkdown,
  html: toHtml,
};
