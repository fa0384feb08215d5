import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cortexui, file, fixture, folder, outputOf, refusalOf, scan } from '../../../../test/cli/runCli.js';

const html = readFileSync(fixture('orders.html'), 'utf8');
const json = readFileSync(fixture('version-1.json'), 'utf8');
const utf16 = (text) => Buffer.from(text, 'utf16le');

const encodings = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
};

test.for(
  Object.entries({
    ...encodings,
    'no declared encoding': (text) => text.replace('<meta charset="utf-8" />', ''),
    'a declaration left from before it was converted': (text) => text.replace('utf-8', 'iso-8859-1'),
    'upper-case tags and attributes': (text) =>
      text.replace(/<\/?\w+| [\w-]+=/g, (name) => name.toUpperCase()),
    'single quotes': (text) => text.replace(/="([^"]*)"/g, "='$1'"),
  }),
)('HTML with %s reads as the clean file does', async ([, save]) => {
  const [clean, saved] = [file(html), file(save(html), 'My Orders.HTM')];
  expect(await outputOf('scan', saved)).toBe(await outputOf('scan', clean));
  expect((await outputOf('validate', saved)).replace(saved, clean)).toBe(await outputOf('validate', clean));
});

test.for(Object.entries(encodings))('a contract with %s reads as the clean file does', async ([, save]) => {
  expect(await outputOf('diff', fixture('version-1.json'), file(save(json), 'My Contract.JSON'))).toBe(
    'No changes.\n',
  );
});

test('a declared code page is used, and a guess at one is announced', async () => {
  const page = (head, bytes) =>
    file(Buffer.from(`${head}\n<button data-ai-action=pay data-ai-description="${bytes}">`, 'latin1'));
  const declared = await cortexui('scan', page('<meta charset=windows-1251>', '\xc4\xe0'));
  expect(declared.stdout).toContain('"Да"');
  expect(declared.stderr).not.toContain('UTF-8');
  const guessed = await cortexui('scan', page('', '\x80 5'));
  expect(guessed.stdout).toContain('"€ 5"');
  expect(guessed.stderr).toContain('page.html:2 is not UTF-8');
});

test('one stray byte spoils no other letter, and stray spaces change no guard', async () => {
  const [before, after] = html.split('Downloads');
  const { stdout, stderr } = await cortexui(
    'scan',
    file(
      Buffer.concat(
        [before, '\xa0', after].map((part, index) => Buffer.from(part, index === 1 ? 'latin1' : 'utf8')),
      ),
    ),
  );
  expect(stdout).toContain('Größe');
  expect(stderr).toContain('page.html:10 has a byte that is not UTF-8');
  const spaced = file(json.replaceAll('"tenant"', '" tenant "'));
  expect(await outputOf('diff', fixture('version-1.json'), spaced)).toBe('No changes.\n');
});

test('a folder gives its HTML files at any depth, whatever their extension’s case', async () => {
  const screen = (name) => `<main data-ai-screen="${name}"></main>`;
  const dir = folder({
    'INDEX.HTML': screen('home'),
    'my pages/a.Htm': screen('a'),
    'drafts/b.html': screen('b'),
    'node_modules/c.html': screen('c'),
    'notes.txt': screen('d'),
  });
  expect((await scan(dir, '--exclude', '/drafts')).screens).toEqual([
    { name: 'a', path: '/my%20pages/a.Htm' },
    { name: 'home', path: '/' },
  ]);
  expect(await refusalOf('validate', folder({ 'app.js': '' }))).toContain('has no .html file');
});

test('HTML that is cut off, too large or too deep is refused', async () => {
  expect(await refusalOf('scan', file(html.slice(0, html.indexOf('data-ai-risk'))))).toContain('is cut off');
  expect(await refusalOf('scan', file(Buffer.alloc(20 * 2 ** 20 + 1, ' ')))).toContain('limit of 20 MB');
  expect(await refusalOf('scan', file('<span>'.repeat(20_000)))).toContain('limit of 512 levels');
  const shallow = `<script>'${'<div>'.repeat(600)}'</script>${'<div><span><p><br></div>'.repeat(600)}`;
  expect((await scan(file(html + shallow))).screens).toHaveLength(1);
});

test.for(['', '"'])('a page may inline a large image, between the quotes %j', async (quote) => {
  // Node does this by itself in a long-lived process. A pattern then needs stack for each character that it matches.
  setFlagsFromString('--no-regexp-optimization');
  onTestFinished(() => setFlagsFromString('--regexp-optimization'));
  const page = file(`${html}<img src=${quote}data:,${'a'.repeat(12e6)}${quote}>`);
  expect((await scan(page)).screens).toHaveLength(1);
});

describe('a contract file that cannot be read', () => {
  test.for([
    ['', 'is empty'],
    ['<!doctype html>', 'is HTML or XML'],
    ['formatVersion: 1', 'is not JSON'],
    ['{\n"formatVersion": 1,\n}', 'is not valid JSON at line 3'],
    ['{\n<<<<<<< HEAD\n}', 'merge conflict'],
    ['null', 'it has no formatVersion'],
    ['{"conformance":"basic","actions":[]}', 'looks like an AXAG manifest'],
    ['{"formatVersion":2,"pages":{}}', 'is in format version 2, and this cortexui reads up to version 1'],
    ['{"formatVersion":1}', "must have required property 'screens'"],
    [json.replace('"critical"', '"huge"'), 'screens[1].actions[1].safety.risk must be one of none,'],
  ])('%#: says so', async ([text, cause]) => {
    const path = file(text, 'c.json');
    expect(await refusalOf('diff', path, path)).toContain(cause);
  });

  test('is said to be cut off wherever the cut is', async () => {
    const bytes = Buffer.from(
      '{"formatVersion": 1, "screens": [{"name": "é\\"\\u00e9", "perRecord": true}]}',
    );
    for (let length = 1; length < bytes.length; length++) {
      expect(await refusalOf('export', file(bytes.subarray(0, length)), '--to', 'llms')).toContain(
        'is cut off',
      );
    }
  });
});
