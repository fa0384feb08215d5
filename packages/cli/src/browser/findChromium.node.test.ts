import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { tmpdir } from 'node:os';
import { beforeEach, expect, test, vi } from 'vitest';
import { findChromium } from './findChromium.js';

// Every path is looked up below a temporary folder, so this machine's own browser plays no part.
const machine = vi.hoisted(() => ({ root: '', platform: 'linux' }));
vi.mock('node:os', async (original) => ({
  ...(await original()),
  platform: () => machine.platform,
  homedir: () => '/home/ada',
}));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const rooted = ['accessSync', 'existsSync', 'readdirSync', 'statSync'].map((name) => [
    name,
    (path, ...rest) => fs[name](machine.root + path, ...rest),
  ]);
  return { ...fs, ...Object.fromEntries(rooted) };
});

function install(path, mode = 0o755) {
  mkdirSync(dirname(machine.root + path), { recursive: true });
  writeFileSync(machine.root + path, '', { mode });
  return path;
}

beforeEach(() => {
  Object.assign(machine, { root: mkdtempSync(join(tmpdir(), 'cortexui-find-')), platform: 'linux' });
  for (const name of ['CHROME_PATH', 'PLAYWRIGHT_BROWSERS_PATH', 'XDG_CACHE_HOME']) vi.stubEnv(name, '');
  vi.stubEnv('PATH', ['/first', '/my tools'].join(delimiter));
  vi.stubEnv('LOCALAPPDATA', '/Local');
  vi.stubEnv('PROGRAMFILES', '/Program Files');
  return () => {
    vi.unstubAllEnvs();
    rmSync(machine.root, { recursive: true });
  };
});

test('prefers CHROME_PATH, then the PATH, then the usual places, then the newest in Playwright’s cache', () => {
  expect(findChromium()).toBeUndefined();
  for (const path of [
    '/home/ada/.cache/ms-playwright/chromium-999/chrome-linux/chrome',
    '/home/ada/.cache/ms-playwright/chromium-1200/chrome-linux64/chrome',
    '/opt/google/chrome/chrome',
    '/my tools/chromium',
    '/first/google-chrome',
  ]) {
    install(path);
    expect(findChromium()).toBe(path);
  }
  vi.stubEnv('CHROME_PATH', install('/chosen/browser'));
  expect(findChromium()).toBe('/chosen/browser');
});

test.for([
  ['darwin', '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['darwin', '/home/ada/Applications/Chromium.app/Contents/MacOS/Chromium'],
  [
    'darwin',
    '/home/ada/Library/Caches/ms-playwright/chromium-1200/chrome-mac-arm64/Google Chrome for Testing.app/Contents/MacOS/Google Chrome for Testing',
  ],
  ['win32', '/first/chrome.exe'],
  ['win32', '/Program Files/Google/Chrome/Application/chrome.exe'],
  ['win32', '/Local/ms-playwright/chromium-1200/chrome-win64/chrome.exe'],
])('on %s it finds %s', ([platform, path]) => {
  machine.platform = platform;
  install(path);
  expect(findChromium()).toBe(path);
});

test('follows PLAYWRIGHT_BROWSERS_PATH', () => {
  vi.stubEnv('PLAYWRIGHT_BROWSERS_PATH', '/browsers');
  install('/browsers/chromium-1/chrome-linux64/chrome');
  expect(findChromium()).toBe('/browsers/chromium-1/chrome-linux64/chrome');
});

test('passes over folders and files that cannot be run', () => {
  install('/first/chromium/readme');
  install('/first/chrome', 0o644);
  expect(findChromium()).toBeUndefined();
});

test('a wrong CHROME_PATH is an error, not a reason to use another browser', () => {
  install('/usr/bin/chromium');
  vi.stubEnv('CHROME_PATH', '/typo');
  expect(findChromium).toThrow('CHROME_PATH is "/typo", which is not an executable file');
});
