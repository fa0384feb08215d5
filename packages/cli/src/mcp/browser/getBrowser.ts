import { createRequire } from 'node:module';
import type { Browser, BrowserContext } from 'playwright-core';
import { openBrowser } from '../../browser/openBrowser.js';
import { causeOf, CliError } from '../../cli/CliError.js';
import { importPeer } from '../../cli/importPeer.js';

const CONNECT_MS = 10_000;

export interface OpenBrowser {
  /** Closing one that `--cdp` gave only lets go of it. */
  browser: Browser;
  context: BrowserContext;
}

interface Choice {
  headed: boolean;
  storageState: string | undefined;
  cdp: string | undefined;
}

/** An older Playwright ignores `noDefaults`, and takes over the downloads of the user's own tabs. */
function checkVersion() {
  const { version } = createRequire(import.meta.url)('playwright-core/package.json') as { version: string };
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major > 1 || minor >= 60) return;
  throw new CliError(
    `--cdp needs playwright-core 1.60 or later: with ${version}, your own downloads in that browser would be lost. Run: npm install --save-dev playwright-core@latest`,
  );
}

async function attach(address: string): Promise<OpenBrowser> {
  const { chromium } = await importPeer('playwright-core', 'The MCP server', () => import('playwright-core'));
  checkVersion();
  const browser = await chromium
    .connectOverCDP(address, { timeout: CONNECT_MS, noDefaults: true })
    .catch((error: unknown) => {
      throw new CliError(
        `No browser answers at ${address} (${causeOf(error)}). Start one with --remote-debugging-port=9222, and pass --cdp http://localhost:9222.`,
      );
    });
  const context = browser.contexts()[0] ?? (await browser.newContext());
  // With no listener, Playwright would dismiss the dialogs of the user's own tabs.
  context.on('dialog', () => undefined);
  return { browser, context };
}

export function getBrowser({ headed, storageState, cdp }: Choice): Promise<OpenBrowser> {
  if (cdp) return attach(cdp);
  if (headed && process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new CliError(
      "--headed needs a display. Set DISPLAY in the server's environment, which most MCP clients do not pass on.",
    );
  }
  return openBrowser({
    storageState,
    launch: { headless: !headed, handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false },
    context: { acceptDownloads: headed, ...(headed && { viewport: null }) },
  });
}
