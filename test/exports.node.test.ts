import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readExports } from '../scripts/reference/readExports.mjs';
import { renderReference } from '../scripts/reference/renderReference.mjs';

const api = readExports();
const lineOf = ({ entry, isValue, name }) => `${entry} ${isValue ? 'value' : 'type'} ${name}`;
const read = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');

test('the public API is the pinned list: a line may be added to it, and never removed', () => {
  const pinned = read('test/exports.txt').trim().split('\n');
  expect(api.exports.map(lineOf).toSorted()).toEqual(pinned.toSorted());
});

test('every export has a doc comment', () => {
  expect(api.exports.filter(({ description }) => !description).map(lineOf)).toEqual([]);
});

test('docs/reference matches the types, and names every export', () => {
  const pages = renderReference(api);
  const files = readdirSync('docs/reference').map((name) => `docs/reference/${name}`);
  const stale = [...new Set([...pages.keys(), ...files])].filter(
    (file) => !files.includes(file) || read(file) !== pages.get(file),
  );
  expect(stale, 'run `npm run reference`').toEqual([]);

  const isNamed = ({ folder, name }) =>
    new RegExp(`^(### ${name}$|Props: \`${name}\`)`, 'm').test(pages.get(`docs/reference/${folder}.md`));
  expect(api.exports.filter((item) => !isNamed(item)).map(lineOf)).toEqual([]);
});
