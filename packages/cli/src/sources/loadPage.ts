import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserContext, Page, Request as HttpRequest } from 'playwright-core';
import { causeOf, CliError } from '../cli/CliError.js';
import type { Request } from '../page/inspect.js';
import type { PageReader } from '../page/script.js';

/** How long a page must stay as it is, with no request open, to count as rendered. */
const QUIET_MS = 500;
/** The same for a page that has no contract yet, or whose requests never end, as when it polls. */
const PATIENT_MS = 5000;

export interface LoadOptions {
  script: string;
  request: Request;
  timeoutMs: number;
  /** Why the page at an address is not to be read, if it is not. */
  refuse: (url: URL) => string | undefined;
}

export type LoadedPage = ReturnType<PageReader['read']> & {
  /** What it was still busy with when time ran out. */
  unfinished: string | undefined;
};

/** A URL that is fit for a log. */
export const withoutPassword = (url: string): string =>
  Object.assign(new URL(url), { username: '', password: '' }).href;

function trackRequests(page: Page) {
  const open = new Set<HttpRequest>();
  let lastEnd = 0;
  const end = (request: HttpRequest) => {
    if (open.delete(request)) lastEnd = Date.now();
  };
  page.on('request', (request) => {
    if (/^(document|script|fetch|xhr)$/.test(request.resourceType())) open.add(request);
  });
  page.on('requestfinished', end).on('requestfailed', end);
  return () => (open.size > 0 ? 0 : Date.now() - lastEnd);
}

/** `undefined` while the page is between two documents. */
async function askProgress(page: Page, script: string) {
  const ask = () => page.evaluate(() => window.__CORTEX_UI_READER__?.progress());
  try {
    // Evaluated, since a content security policy may forbid a script element.
    return (await ask()) ?? (await page.evaluate(script).then(ask));
  } catch (error) {
    if (/context was destroyed|navigat/i.test(causeOf(error))) return undefined;
    throw error;
  }
}

async function read(page: Page, url: string, options: LoadOptions): Promise<LoadedPage | string> {
  const { script, request, timeoutMs, refuse } = options;
  const deadline = Date.now() + timeoutMs;
  const idleTime = trackRequests(page);
  const response = await page.goto(url, { waitUntil: 'domcontentloaded', timeout: timeoutMs });
  const status = response?.status() ?? 200;
  if (status >= 400) {
    const fix = status === 401 || status === 403 ? 'Sign in with --storage-state' : 'Check the address';
    throw new CliError(
      `${withoutPassword(url)} answered with status ${status}. ${fix}, or leave it out with --exclude.`,
    );
  }
  if (!/html/i.test(response?.headers()['content-type'] ?? 'html')) return 'it is not an HTML page';

  let shape: string | undefined;
  let changed = Date.now();
  for (;;) {
    const refusal = refuse(new URL(page.url()));
    if (refusal) return refusal;
    const progress = await askProgress(page, script);
    if (!progress || progress.loading || progress.shape !== shape) changed = Date.now();
    shape = progress?.shape;
    const still = Date.now() - changed;
    const isReady = still >= PATIENT_MS || (shape && Math.min(still, idleTime()) >= QUIET_MS);
    if (progress && (isReady || Date.now() >= deadline)) {
      const found = await page.evaluate((asked) => window.__CORTEX_UI_READER__?.read(asked), request);
      const busy = progress.loading ? `${JSON.stringify(progress.loading)} was loading` : 'it was changing';
      if (found) return { ...found, unfinished: isReady ? undefined : busy };
    }
    await sleep(100);
  }
}

/** Opens an address in a tab of its own, waits until the app has rendered, and reads it. Or says why it did not. */
export async function loadPage(
  context: BrowserContext,
  url: string,
  options: LoadOptions,
): Promise<LoadedPage | string> {
  const page = await context.newPage();
  const tooSlow = new CliError(
    `${withoutPassword(url)} did not answer within ${options.timeoutMs / 1000} s. Raise --timeout, or leave it out with --exclude.`,
  );
  // A script that never yields would hold every question to the page for ever.
  let isStuck = false;
  const watchdog = setTimeout(
    () => {
      isStuck = true;
      void page.close();
    },
    Math.min(options.timeoutMs * 2 + PATIENT_MS, 2 ** 31 - 1),
  );
  try {
    return await read(page, url, options);
  } catch (error) {
    if (error instanceof CliError) throw error;
    const cause = causeOf(error).replace(/^page\.\w+: | at http.*/g, '');
    if (/Download is starting|ERR_ABORTED/.test(cause)) return 'it is not an HTML page';
    if (isStuck || cause.startsWith('Timeout')) throw tooSlow;
    throw new CliError(
      `Cannot read ${withoutPassword(url)} (${cause}). Check the address, and that the app is running.`,
    );
  } finally {
    clearTimeout(watchdog);
    await page.close();
  }
}
