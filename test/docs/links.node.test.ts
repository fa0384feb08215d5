import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import { expect, test } from 'vitest';
import { toLlmsText } from '../../scripts/ship-manual.mjs';
import { pages, read, tokensOf } from './pages.js';

const plainText = (token) =>
  token.tokens ? token.tokens.map(plainText).join('') : token.type === 'html' ? '' : token.text;

function anchorsOf(markdown) {
  const slugger = new Slugger();
  return tokensOf(markdown)
    .filter(({ type }) => type === 'heading')
    .map((heading) => slugger.slug(plainText(heading)));
}

function targetsOf({ type, href, raw }) {
  if (type === 'html') return [...raw.matchAll(/\b(?:href|src|srcset)="([^"]+)"/g)].map((match) => match[1]);
  return type === 'link' || type === 'image' ? [href] : [];
}

function brokenLinks(page, markdown) {
  return tokensOf(markdown)
    .flatMap(targetsOf)
    .filter((target) => {
      if (URL.canParse(target)) return false;
      const [path, anchor] = target.split('#').map(decodeURIComponent);
      const file = path ? join(dirname(page), path) : page;
      if (path && !existsSync(file)) return true;
      return (
        Boolean(anchor) && file.endsWith('.md') && !anchorsOf(path ? read(file) : markdown).includes(anchor)
      );
    });
}

test.for(pages)('the relative links of %s resolve', (page) => {
  expect(brokenLinks(page, read(page))).toEqual([]);
});

test("the README's tables, and so llms.txt, list every page of the manual", () => {
  const listed = tokensOf(toLlmsText(read('README.md'))).flatMap(targetsOf);
  const manual = pages.filter((page) => /^docs\/([^/]+|reference\/README\.md)$/.test(page));
  expect(new Set(listed)).toEqual(new Set(manual));
});

test('a missing file, image or heading is found', () => {
  const markdown = [
    '## The `Form` element',
    '[a](#the-form-element) [b](../LICENSE) [c](https://example.com/none) `[d](code.md)`',
    '- [e](none.md) ![f](none.png) [g](#none) [h](install.md#none) <img src="lost.png">',
  ].join('\n\n');
  expect(brokenLinks('docs/page.md', markdown)).toEqual([
    'none.md',
    'none.png',
    '#none',
    'install.md#none',
    'lost.png',
  ]);
});
