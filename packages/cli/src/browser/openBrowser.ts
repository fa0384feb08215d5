import type { Browser, BrowserContext, BrowserContextOptions, LaunchOptions } from 'playwright-core';
import { causeOf, CliError } from '../cli/CliError.js';
import { importPeer } from '../cli/importPeer.js';
import { readJson } from '../files/readJson.js';
import { findChromium } from './findChromium.js';

/** The `--storage-state` option, for each command that opens a browser. */
export const storageStateOption = {
  value: 'file',
  description: 'Start signed in, with cookies and storage saved by Playwright',
} as const;

export interface BrowserOptions {
  /** The path of a Playwright storage state. */
  storageState?: string | undefined;
  launch?: LaunchOptions;
  context?: BrowserContextOptions;
}

function readStorageState(path: string) {
  const state = readJson(path);
  if (typeof state === 'object' && state && ('cookies' in state || 'origins' in state)) {
    return state as BrowserContextOptions['storageState'];
  }
  throw new CliError(
    `${path} is not a storage state: it has neither "cookies" nor "origins". Save one with Playwright's context.storageState({ path }).`,
  );
}

function locateChromium() {
  let path: string | undefined;
  try {
    path = findChromium();
  } catch (error) {
    throw new CliError(causeOf(error));
  }
  if (path) return path;
  throw new CliError('No Chromium or Chrome was found. Install one, or set CHROME_PATH to its executable.');
}

/** Starts the installed Chromium with a fresh profile. The caller closes `browser`. */
export async function openBrowser(
  options: BrowserOptions = {},
): Promise<{ browser: Browser; context: BrowserContext }> {
  const storageState =
    options.storageState === undefined ? undefined : readStorageState(options.storageState);
  const { chromium } = await importPeer('playwright-core', 'Opening a URL', () => import('playwright-core'));
  const executablePath = locateChromium();
  const browser = await chromium.launch({ executablePath, ...options.launch }).catch((error: unknown) => {
    throw new CliError(
      `${executablePath} did not start (${causeOf(error)}). Set CHROME_PATH to a Chromium or Chrome that runs here.`,
    );
  });
  try {
    return { browser, context: await browser.newContext({ ...options.context, storageState }) };
  } catch (error) {
    await browser.close();
    if (!storageState) throw error;
    throw new CliError(`${options.storageState} cannot be used (${causeOf(error)}). Save it again.`);
  }
}
