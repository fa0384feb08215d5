import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ensureChromium } from '../../scripts/find-chromium.mjs';
import { connectClient, revisions } from './connectClient.js';
import { serveRoutes } from './serveRoutes.js';
import { setUpShop } from './setUpShop.js';

const shop = setUpShop();
const patiently = { timeout: 30_000 };

/** Every living process, as `[pid, parent, group]`. */
const processes = () =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid=,pgid=,stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .filter((line) => !line.includes('Z'))
    .map((line) => line.trim().split(/\s+/).map(Number));
/** A server's only child is its browser, which leads a process group. */
const browserOf = (server) => processes().find(([, parent]) => parent === server)[0];
const groupOf = (browser) => processes().filter(([, , group]) => group === browser);

async function start(args, options) {
  const mcp = await connectClient(shop.built.bin, args, options);
  onTestFinished(mcp.close);
  return mcp;
}

/** A port that was ours a moment ago, and that nothing listens on. */
async function deadUrl() {
  const { url, close } = await serveRoutes({});
  await close();
  return url;
}

describe('it does not start', () => {
  const attempt = (args, env) =>
    spawnSync(process.execPath, [shop.built.bin, 'mcp', ...args], {
      encoding: 'utf8',
      env: { ...process.env, ...env },
    });
  const failure = (text) => ({ status: 2, stdout: '', stderr: expect.stringContaining(text) });

  test('on bad arguments', () => {
    expect(attempt([])).toMatchObject(failure('mcp takes one URL'));
    expect(attempt(['localhost:5173'])).toMatchObject(failure('not an http or https URL'));
    expect(attempt([shop.url, '--cdp', shop.url, '--headed'])).toMatchObject(failure('Leave out --headed'));
    expect(attempt([shop.url, '--storage-state', 'none.json'])).toMatchObject(
      failure('Cannot read none.json'),
    );
  });

  test('with --cdp and a Playwright that would take over the downloads of the user', async () => {
    const copy = `${shop.built.dir}-old`;
    const playwright = join(copy, 'node_modules/playwright-core');
    cpSync(shop.built.dir, copy, { recursive: true });
    mkdirSync(playwright, { recursive: true });
    writeFileSync(join(playwright, 'package.json'), '{ "version": "1.59.1" }');
    writeFileSync(join(playwright, 'index.js'), '');
    const args = [shop.built.bin.replace(shop.built.dir, copy), 'mcp', shop.url, '--cdp', await deadUrl()];
    expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject(
      failure('1.60 or later: with 1.59.1'),
    );
  });

  test('without a browser, and says how to get one', async () => {
    expect(attempt([shop.url], { CHROME_PATH: join(shop.built.dir, 'none') })).toMatchObject(
      failure('Point it at a Chromium'),
    );
    expect(attempt([shop.url, '--cdp', await deadUrl()])).toMatchObject(failure('--remote-debugging-port'));
  });
});

test('--storage-state starts signed in', async () => {
  const file = join(shop.built.dir, 'state.json');
  const cookie = { name: 'user', value: 'ada', domain: '127.0.0.1', path: '/', expires: -1, sameSite: 'Lax' };
  writeFileSync(
    file,
    JSON.stringify({ cookies: [{ ...cookie, httpOnly: true, secure: false }], origins: [] }),
  );
  const mcp = await start([`${shop.url}/whoami`, '--storage-state', file]);
  expect(await mcp.call('read_page')).toMatchObject({ statuses: [{ message: 'user=ada' }] });
});

test('--files attaches files under its folder, to file fields only', async () => {
  const folder = join(shop.built.dir, 'papers');
  mkdirSync(folder);
  writeFileSync(join(folder, 'a.pdf'), Uint8Array.of(0, 255, 128));
  writeFileSync(join(folder, 'b.txt'), 'A');
  const mcp = await start([`${shop.url}/upload`, '--files', folder], { revision: revisions[0] });
  const { tools } = await mcp.client.listTools();
  expect(Object.keys(tools[2].inputSchema.properties)).toEqual(['note', 'papers']);
  expect(await mcp.call('attach', { note: 'x', papers: ['a.pdf', '../package.json'] })).toMatchObject({
    code: 'invalid-input',
    fields: { papers: expect.stringContaining('no such file') },
  });
  await mcp.call('attach', { note: 'a.pdf', papers: ['a.pdf', 'b.txt'] });
  await mcp.call('act', { steps: [{ submit: 'attach', values: { 'your papers': 'b.txt' } }] });
  await expect
    .poll(shop.ran, patiently)
    .toEqual(['a.pdf+a.pdf-application/pdf-0.255.128+b.txt-text/plain-65', 'a.pdf+b.txt-text/plain-65']);
});

test('--headed starts a browser with a window, and works in it', async () => {
  // The window is drawn nowhere, so that no display is needed.
  const program = join(shop.built.dir, 'windowed.sh');
  const script = `#!/bin/sh\necho "$@" > "$0.args"\nexec '${ensureChromium()}' --ozone-platform=headless "$@"`;
  writeFileSync(program, script, { mode: 0o755 });
  const env = { ...process.env, CHROME_PATH: program, WAYLAND_DISPLAY: 'none' };
  const mcp = await start([shop.url, '--headed'], { env });
  expect(await mcp.call('ping')).toMatchObject({ status: 'success' });
  expect(readFileSync(`${program}.args`, 'utf8')).not.toContain('--headless');
});

test('a dead URL is reported, and open_page works once the app is up', async () => {
  const url = await deadUrl();
  const mcp = await start([url]);
  expect(await mcp.names()).toEqual(['read_page', 'act', 'open_page']);
  for (const name of ['read_page', 'open_page']) {
    expect(await mcp.call(name)).toMatchObject({
      code: 'load-failed',
      message: expect.stringContaining('CONNECTION_REFUSED'),
    });
  }
  expect(mcp.getLog()).toContain('did not load');
  onTestFinished((await serveRoutes(shop.routes, Number(new URL(url).port))).close);
  expect(await mcp.call('open_page')).toMatchObject({ screen: 'home' });
});

/** The processes that hold a browser's tabs. */
const renderersOf = (browser) =>
  groupOf(browser)
    .map(([pid]) => pid)
    .filter((pid) =>
      spawnSync('ps', ['-ww', '-o', 'args=', '-p', String(pid)]).stdout.includes('--type=renderer'),
    );

test.for([
  ['browser', (browser) => [browser]],
  ['tab', renderersOf],
])('a %s that dies in mid-action gives an error, and open_page starts another', async ([, victimsOf]) => {
  const mcp = await start([`${shop.url}/dialogs`]);
  const waiting = mcp.call('wait');
  await expect.poll(shop.ran, patiently).toEqual(['wait']);
  for (const pid of victimsOf(browserOf(mcp.pid))) process.kill(pid, 'SIGKILL');
  expect(await waiting).toMatchObject({
    status: 'error',
    code: 'page-closed',
    message: expect.stringContaining('may or may not'),
  });
  expect(await mcp.call('read_page')).toMatchObject({
    code: 'page-closed',
    message: expect.stringContaining('open_page'),
  });
  expect(await mcp.call('open_page')).toMatchObject({ screen: 'dialogs' });
  expect(await mcp.call('ping')).toMatchObject({ status: 'success' });
});

test.for([
  ['stdin closes', (server) => server.stdin.end(), 0],
  ['SIGINT', (server) => server.kill('SIGINT'), 0],
  ['SIGTERM', (server) => server.kill('SIGTERM'), 0],
  ['SIGKILL', (server) => server.kill('SIGKILL'), null],
])('on %s it leaves no browser, and has logged to stderr only', async ([, stop, code]) => {
  const server = spawn(process.execPath, [shop.built.bin, 'mcp', shop.url]);
  onTestFinished(() => server.kill());
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) server[name].on('data', (chunk) => (output[name] += chunk));
  await expect.poll(() => output.stderr, patiently).toContain('Serving');
  const browser = browserOf(server.pid);
  expect(groupOf(browser)).not.toEqual([]);

  const exited = once(server, 'exit');
  stop(server);
  expect((await exited)[0]).toBe(code);
  await expect.poll(() => groupOf(browser), patiently).toEqual([]);
  expect(output).toEqual({ stdout: '', stderr: `Serving ${shop.url}/ over MCP.\n` });
});

test('a message too large to read ends it, and its browser', async () => {
  const mcp = await start([shop.url]);
  await mcp.names();
  const browser = browserOf(mcp.pid);
  await expect(mcp.call('read_page', { query: 'x'.repeat(11 * 2 ** 20) })).rejects.toThrow(/closed|EPIPE/i);
  await expect.poll(() => groupOf(browser), patiently).toEqual([]);
});

test("--cdp uses the user's session in a tab of its own, and leaves their browser as it was", async () => {
  const cdp = await deadUrl();
  const context = await chromium.launchPersistentContext('', {
    executablePath: ensureChromium(),
    args: [`--remote-debugging-port=${new URL(cdp).port}`],
  });
  onTestFinished(() => context.close());
  await context.addCookies([{ name: 'user', value: 'ada', url: shop.url }]);
  const [theirs] = context.pages();
  await theirs.goto(`${shop.url}/saved`);

  const mcp = await start([`${shop.url}/whoami`, '--cdp', cdp]);
  expect(await mcp.call('read_page')).toMatchObject({ statuses: [{ message: 'user=ada' }] });
  expect(context.pages()).toHaveLength(2);
  expect(shop.site.requests).toEqual(['/saved', '/whoami']);
  // Their own dialog stays open for as long as a call to the server takes.
  theirs.on('dialog', (dialog) => mcp.call('read_page').then(() => dialog.accept()));
  expect(await theirs.evaluate(() => confirm('Sure?'))).toBe(true);

  await mcp.close();
  await expect.poll(() => context.pages().length, patiently).toBe(1);
  expect(await theirs.evaluate(() => [location.pathname, '__CORTEX_UI__' in window])).toEqual([
    '/saved',
    false,
  ]);
});
