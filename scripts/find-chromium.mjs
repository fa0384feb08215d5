import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { canUseApt, installWithApt, run } from './installers.mjs';

// The search is the CLI's. Vite loads it from source, since Node 20 reads no TypeScript and nothing may be built yet.
const search = fileURLToPath(new URL('../packages/cli/src/browser/findChromium.ts', import.meta.url));
const { NODE_ENV } = process.env;
/** @type {{ module: typeof import('../packages/cli/src/browser/findChromium.js') }} */
const {
  module: { findChromium },
} = await runnerImport(search);
// Vite fills this in with "development", which would then hold for whatever the caller builds.
if (NODE_ENV === undefined) delete process.env.NODE_ENV;

/**
 * The path of a Chromium for the tests. If none is installed, this gets one and says so.
 * @returns {string}
 */
export function ensureChromium() {
  const path = findChromium() ?? installFromApt() ?? downloadWithPlaywright();
  if (path) return path;
  throw new Error(
    'No Chromium was found and none could be installed (see the output above). ' +
      'Install Chromium or Chrome, or set CHROME_PATH to its executable.',
  );
}

/**
 * As `ensureChromium`, but the browser starts through lean-chromium.sh. That also holds for every process that this
 * one starts, the `cortexui` command included.
 * @returns {string}
 */
export function chooseLeanChromium() {
  if (process.platform !== 'win32' && !process.env.LEAN_CHROMIUM) {
    process.env.LEAN_CHROMIUM = ensureChromium();
    process.env.CHROME_PATH = fileURLToPath(new URL('lean-chromium.sh', import.meta.url));
  }
  return ensureChromium();
}

function installFromApt() {
  if (!canUseApt()) return undefined;
  console.warn("No Chromium found: installing Debian's chromium package with apt-get.");
  run('apt-get', ['update']);
  // Ubuntu has no such package: there the name leads to a stub that asks for a snap.
  const known = spawnSync('apt-cache', ['show', 'chromium'], { encoding: 'utf8' }).stdout;
  if (!/^Package: chromium$/m.test(known)) return undefined;
  installWithApt(['chromium', 'fonts-liberation']);
  // It only saves time, so a release that lacks it does no harm.
  installWithApt(['chromium-headless-shell']);
  return findChromium();
}

function downloadWithPlaywright() {
  console.warn("No Chromium found: downloading Playwright's build into its cache.");
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  run(process.execPath, [join(playwright, 'cli.js'), 'install', '--no-shell', 'chromium']);
  return findChromium();
}
