import { spawnSync } from 'node:child_process';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ensureChromium } from '../scripts/find-chromium.mjs';

const findChromium = vi.hoisted(() => vi.fn());
vi.mock('vite', () => ({ runnerImport: () => ({ module: { findChromium } }) }));
vi.mock('node:child_process', () => ({ spawnSync: vi.fn() }));

/** Stands in for a machine with no browser, and returns the list of installers that get run on it. */
function machine({ uid = 0, apt = 'debian', online = true }) {
  const ran = [];
  findChromium.mockReturnValue(undefined);
  vi.stubGlobal('process', { ...process, getuid: () => uid });
  vi.mocked(spawnSync).mockImplementation((command, args) => {
    if (command.startsWith('apt') && apt === 'none') return { status: null };
    if (command === 'apt-cache') return { status: 0, stdout: apt === 'debian' ? 'Package: chromium\n' : '' };
    if (args.includes('install') && args.includes('chromium')) {
      ran.push(command === 'apt-get' ? 'apt' : 'playwright');
      if (online) findChromium.mockReturnValue(`/from/${ran.at(-1)}`);
    }
    return { status: 0 };
  });
  return ran;
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('an installed browser is used without a word', () => {
  const ran = machine({});
  findChromium.mockReturnValue('/usr/bin/chromium');
  expect(ensureChromium()).toBe('/usr/bin/chromium');
  expect(ran).toEqual([]);
  expect(console.warn).not.toHaveBeenCalled();
});

test("root with apt gets Debian's package, and is told", () => {
  machine({});
  expect(ensureChromium()).toBe('/from/apt');
  expect(console.warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("Debian's chromium"));
});

test.for([{ uid: 1000 }, { apt: 'none' }, { apt: 'ubuntu' }])(
  "%j gets Playwright's download, and is told",
  (kind) => {
    const ran = machine(kind);
    expect(ensureChromium()).toBe('/from/playwright');
    expect(ran).toEqual(['playwright']);
    expect(console.warn).toHaveBeenLastCalledWith(expect.stringContaining("Playwright's build"));
  },
);

test('when both ways fail, the error names the fix', () => {
  const ran = machine({ online: false });
  expect(ensureChromium).toThrow('set CHROME_PATH');
  expect(ran).toEqual(['apt', 'playwright']);
});

test('plain Node runs the real search', async () => {
  const { execFileSync } = await vi.importActual('node:child_process');
  const script =
    "import { ensureChromium } from './scripts/find-chromium.mjs'; process.stdout.write(ensureChromium())";
  const env = { ...process.env, CHROME_PATH: process.execPath };
  expect(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { env, encoding: 'utf8' }),
  ).toBe(process.execPath);
});
