import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { marked } from 'marked';

const readmesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder) : []).map((name) => `${folder}/${name}/README.md`);

/** Every Markdown page of the manual. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readmesIn('packages'),
  ...readmesIn('examples'),
].filter((page) => existsSync(page));

export const read = (page) => readFileSync(page, 'utf8');

/** The tokens of a page, nested ones included. */
export function tokensOf(markdown) {
  const tokens = [];
  void marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}
