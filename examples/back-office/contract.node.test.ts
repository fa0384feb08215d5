import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { checkout } from '../../test/agents/buildCommand.js';
import { serveApp } from '../../test/agents/serveApp.js';
import { expectAxagManifest } from '../../test/cli/expectAxagManifest.js';
import { cortexui, file, folder, outputOf } from '../../test/cli/runCli.js';

vi.mock('../../packages/cli/src/browser/scripts.js', () => import('../../test/cli/scriptsFromSource.js'));
vi.setConfig({ testTimeout: 300_000, hookTimeout: 300_000 });

const contract = join(import.meta.dirname, 'ui-contract.json');
const REFRESH = 'If the change is meant, run: npm run example:contract';

/** Each scan has a server, and so a port, of its own. */
async function scanApp(root) {
  const { url, close } = await serveApp(root);
  return outputOf('scan', url).finally(close);
}

let fresh;
beforeAll(async () => {
  fresh = await scanApp(import.meta.dirname);
});

test('nothing in the app breaks its contract', async () => {
  const { status, stdout } = await cortexui('diff', contract, file(fresh, 'fresh.json'));
  expect(status, `${stdout}\n${REFRESH}`).toBe(0);
});

test('the committed contract is up to date', async () => {
  await expect(fresh).toMatchFileSnapshot(contract, REFRESH);
});

test('a second scan gives the same bytes', async () => {
  expect(await scanApp(import.meta.dirname)).toBe(fresh);
});

test('renaming an action fails the check', async () => {
  const copy = folder();
  for (const name of ['index.html', 'src'])
    cpSync(join(import.meta.dirname, name), join(copy, name), { recursive: true });
  symlinkSync(join(checkout, 'node_modules'), join(copy, 'node_modules'), 'junction');
  for (const name of readdirSync(join(copy, 'src'), { recursive: true }).filter((each) =>
    each.endsWith('.tsx'),
  )) {
    const path = join(copy, 'src', name);
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll('start-order', 'begin-order'));
  }
  const { status, stdout } = await cortexui('diff', contract, file(await scanApp(copy), 'renamed.json'));
  expect(stdout).toContain('action "start-order": renamed to "begin-order"');
  expect(status).toBe(1);
});

test('its AXAG manifest is valid', async () => {
  expectAxagManifest(JSON.parse(await outputOf('export', contract, '--to', 'axag')));
});
