import { readdirSync, readFileSync, symlinkSync, lstatSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { cortexui, file, fixture, folder, outputOf, refusalOf } from '../../../../test/cli/runCli.js';
import { importPeer } from './importPeer.js';

const disk = vi.hoisted(() => ({ isFull: false }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  function writeFileSync(path, text, options) {
    if (!disk.isFull) return fs.writeFileSync(path, text, options);
    fs.writeFileSync(path, text.slice(0, 10), options);
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  }
  return { ...fs, writeFileSync };
});

const page = fixture('orders.html');
const contract = fixture('version-1.json');

test.for(['scan', 'validate', 'diff', 'export', 'mcp', 'annotate', 'init'])(
  '%s is listed, and has help with an example',
  async (name) => {
    expect(await outputOf('--help')).toContain(`\n  ${name} `);
    expect(await outputOf(name, '--help')).toMatch(
      new RegExp(`^Usage: cortexui ${name} .*Examples?:\n.*cortexui ${name} `, 's'),
    );
  },
);

test('shows its version, and fails with its help when given nothing', async () => {
  expect(await outputOf('--version')).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(await cortexui()).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage:') });
});

test.for<[string[], string]>([
  [['scna'], 'There is no command "scna". Use one of scan,'],
  [['scan'], 'Give a URL, an HTML file or a folder'],
  [['scan', page, '--fast'], 'scan has no option --fast'],
  [['scan', page, '-o'], '-o needs a value'],
  [['scan', page, '-o', '--exclude', 'x'], '-o needs a value'],
  [['scan', page, '--max-pages', '0'], '--max-pages cannot be "0"'],
  [['scan', 'nowhere.html'], 'Cannot read nowhere.html: there is no such file'],
  [['scan', 'localhost:5173'], 'Write http://localhost:5173'],
  [['scan', 'ftp://example.com'], 'is not an http or https URL'],
  [['scan', contract], 'is not HTML'],
  [['scan', page, '--exclude', '*'], '--exclude leaves out every file'],
  [['validate', page, '--level', 'best'], 'Use one of basic, intermediate, full'],
  [['validate', page, '--strict=no'], '--strict takes no value'],
  [['validate'], 'Or run cortexui init'],
  [['annotate'], 'Give a file, a folder or a URL to annotate'],
  [['annotate', contract], 'is not HTML, JSX or TSX'],
  [['annotate', page, '-o', page], 'is also an input'],
  [['annotate', page, '--dialect', 'mx'], 'Use one of data-ai, axag'],
  [['annotate', page, '--ai-model', 'small'], 'need --ai'],
  [['annotate', '--from', contract], 'is not a report of cortexui annotate'],
  [['diff', contract], 'diff takes two contract files'],
  [['export', contract], 'Say which format'],
  [['export', contract, '--to', 'pdf'], '--to cannot be "pdf". Use one of axag,'],
  [['export', contract, '--to', 'html', '-o', dirname(contract)], 'it is a folder'],
])('%j is refused with the cause', async ([args, message]) => {
  expect(await refusalOf(...args)).toContain(message);
});

test('names an optional peer that is missing, and no other', async () => {
  const missing = (name) => () =>
    Promise.reject(
      Object.assign(new Error(`Cannot find package '${name}' imported from x`), {
        code: 'ERR_MODULE_NOT_FOUND',
      }),
    );
  await expect(importPeer('jsdom', 'Reading', missing('jsdom'))).rejects.toThrow(
    'npm install --save-dev jsdom',
  );
  await expect(importPeer('jsdom', 'Reading', missing('parse5'))).rejects.toThrow(
    "Cannot find package 'parse5'",
  );
});

test('a file gets the bytes that stdout would, in a new folder or through a link', async () => {
  const dir = folder({ 'real.json': '' });
  symlinkSync('real.json', join(dir, 'link.json'));
  for (const name of ['a/b/new.json', 'link.json']) await outputOf('scan', page, '-o', join(dir, name));
  for (const name of ['a/b/new.json', 'real.json']) {
    expect(readFileSync(join(dir, name), 'utf8')).toBe(await outputOf('scan', page));
  }
  expect(lstatSync(join(dir, 'link.json')).isSymbolicLink()).toBe(true);
});

test('never writes over a page that it read, given by name or by its folder', async () => {
  const html = readFileSync(page, 'utf8');
  const own = file(html);
  for (const source of [own, dirname(own)]) {
    expect(await refusalOf('scan', source, '-o', own)).toContain('is also an input');
  }
  expect(readFileSync(own, 'utf8')).toBe(html);
});

test('-o - is stdout, and no file is said to be written', async () => {
  expect(await cortexui('export', contract, '--to', 'llms', '-o', '-')).toEqual(
    await cortexui('export', contract, '--to', 'llms'),
  );
});

test('a write that fails halfway, or a scan that finds nothing, leaves the old file and no other', async () => {
  const output = file('old', 'out.json');
  expect(await refusalOf('scan', file('<div id=root></div>'), '-o', output)).toContain(
    'Found no contract in 1 page',
  );
  disk.isFull = true;
  const message = await refusalOf('scan', page, '-o', output).finally(() => (disk.isFull = false));
  expect(message).toContain('the disk is full');
  expect(readFileSync(output, 'utf8')).toBe('old');
  expect(readdirSync(dirname(output))).toEqual(['out.json']);
});
