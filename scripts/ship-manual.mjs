import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/**
 * An index of the manual in the llms.txt format (llmstxt.org), made from the README's tables of pages.
 * @param {string} readme
 */
export function toLlmsText(readme) {
  const text = readme.replaceAll('\r\n', '\n');
  const [title, summary = ''] = text.split('\n\n');
  const [, ...groups] = text.slice(text.indexOf('\n## Manual\n')).split('\n### ');
  const sections = groups.map((group) => {
    const rows = [...group.matchAll(/^\| (\[.+?\]\(docs\/.+?\)) +\| (.+?) +\|$/gm)];
    const heading = group.slice(0, group.indexOf('\n'));
    return `## ${heading}\n\n${rows.map(([, link, covers]) => `- ${link}: ${covers}`).join('\n')}`;
  });
  const start =
    'To write code with it, read docs/coding-agents.md first. Paths are relative to this file. Links that leave docs/ work only in the repository.';
  return `${[title, `> ${summary.replaceAll('\n', ' ')}`, start, ...sections].join('\n\n')}\n`;
}

/** Gives both ways of installing the manual and its llms.txt, so that a coding agent finds them in node_modules. */
export function shipManual() {
  const index = toLlmsText(readFileSync('README.md', 'utf8'));
  for (const folder of ['.', 'packages/components']) writeFileSync(`${folder}/llms.txt`, index);
  rmSync('packages/components/docs', { recursive: true, force: true });
  cpSync('docs', 'packages/components/docs', { recursive: true, filter: (path) => !path.endsWith('images') });
}
