import { mkdirSync, mkdtempSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findFolder, readUpload } from './readUpload.js';

const home = mkdtempSync(join(tmpdir(), 'cortexui-files-'));
const at = (path) => join(home, path);
for (const name of ['shared/été 2026', 'shared-too']) mkdirSync(at(name), { recursive: true });
for (const name of [
  'shared/été 2026/list.csv',
  'shared/..notes',
  'shared/big.zip',
  'shared-too/a.txt',
  'private.txt',
])
  writeFileSync(at(name), name);
truncateSync(at('shared/big.zip'), 50_000_001);
symlinkSync(at('shared/été 2026/list.csv'), at('shared/latest.csv'));
symlinkSync(at('private.txt'), at('shared/out.txt'));
symlinkSync(home, at('shared/up'));
symlinkSync(at('shared'), at('link'));
const folder = findFolder(at('link'));
afterAll(() => rmSync(home, { recursive: true }));

test.for([
  ['été 2026/list.csv', 'list.csv', 'text/csv', 'shared/été 2026/list.csv'],
  [at('link/été 2026/list.csv'), 'list.csv', 'text/csv', 'shared/été 2026/list.csv'],
  ['./latest.csv', 'latest.csv', 'text/csv', 'shared/été 2026/list.csv'],
  ['..notes', '..notes', '', 'shared/..notes'],
])('%s is read', async ([path, ...expected]) => {
  const file = await readUpload(folder, path);
  expect([file.name, file.type, await file.text()]).toEqual(expected);
});

test.for([
  '../private.txt',
  at('private.txt'),
  '../shared-too/a.txt',
  'out.txt',
  'up/private.txt',
  'été 2026',
  '.',
  'a\0b',
])('%j is refused in the same words as a file that does not exist', async (path) => {
  expect(await readUpload(folder, path)).toBe(await readUpload(folder, 'none.txt'));
  expect(await readUpload(folder, path)).toMatch(/no such file/);
});

test('a file that is too large, and a folder that is not one, are named as such', async () => {
  expect(await readUpload(folder, 'big.zip')).toMatch(/at most 50 MB/);
  for (const path of ['none', 'private.txt', 'private.txt/a'])
    expect(() => findFolder(at(path))).toThrow(/needs a folder/);
});
