import { writeBridge, type Bridge, type BridgeSettings } from './bridge.js';
import { LATE, sleep, within } from './deadline.js';
import { isClosedError, PageFault, type BrowserPage, type Handle } from './page.js';

/** How long a read may take, with the load that it waits for. */
const PATIENCE_MS = 20_000;
/** How long a new document gets to show a contract, and its app to start. */
const READY_MS = 3000;
const MOST_TRIES = 5;

const pageClosed = (): PageFault =>
  new PageFault('page-closed', 'The page was closed, or its browser crashed.');

/** Whether the handle's document is still there. */
export async function isAlive(handle: Handle<unknown>): Promise<boolean> {
  try {
    return await handle.evaluate(() => true);
  } catch (error) {
    if (isClosedError(error)) throw pageClosed();
    return false;
  }
}

/** The app's own scripts come first: they may bring its runtime and its policy. */
async function untilReady(page: BrowserPage, bridge: Handle<Bridge>) {
  await page.waitForLoadState('domcontentloaded', { timeout: 0 });
  const end = Date.now() + READY_MS;
  let isQuiet = false;
  page
    .waitForLoadState('networkidle', { timeout: READY_MS })
    .then(() => bridge.evaluate(({ untilIdle }) => untilIdle()))
    .then(() => (isQuiet = true))
    // A page that is never quiet gets all of its time.
    .catch(() => undefined);
  const isReady = () =>
    bridge.evaluate((each, quiet) => each.isReady() && (quiet || !each.mayYetStart()), isQuiet);
  while (Date.now() < end && !(await isReady())) await sleep(25);
}

/** Runs work on the bridge of whichever document is there. The work must be safe to repeat. */
export type WithBridge = <Result>(work: (bridge: Handle<Bridge>) => Promise<Result>) => Promise<Result>;

/** Keeps a bridge in the page. It goes in through the debugger, which no content security policy restrains. */
export function connect(page: BrowserPage, script: string, settings: BridgeSettings): WithBridge {
  const expression = writeBridge(script, settings);
  let current: Promise<Handle<Bridge>> | undefined;

  async function inject() {
    const bridge = (await page.evaluateHandle(expression)) as Handle<Bridge>;
    const origin = await bridge.evaluate(({ getOrigin }) => getOrigin());
    if (settings.origin && origin !== settings.origin) {
      // A blank tab and the browser's error page have no origin.
      throw origin.startsWith('http')
        ? new PageFault(
            'off-origin',
            `The page has left ${settings.origin} for ${origin}, which is out of bounds.`,
          )
        : new PageFault('load-failed', 'No page is loaded.');
    }
    await untilReady(page, bridge);
    return bridge;
  }

  async function retry<Result>(work: (bridge: Handle<Bridge>) => Promise<Result>) {
    for (let tries = 1; tries <= MOST_TRIES; tries++) {
      const used = (current ??= inject());
      let bridge: Handle<Bridge> | undefined;
      try {
        bridge = await used;
        return await work(bridge);
      } catch (error) {
        if (bridge && (await isAlive(bridge))) throw error;
        if (current === used) current = undefined;
        if (error instanceof PageFault) throw error;
        if (isClosedError(error)) throw pageClosed();
      }
    }
    throw new PageFault('not-responding', 'The page keeps loading new documents.');
  }

  return async (work) => {
    const result = await within(PATIENCE_MS, retry(work));
    if (result !== LATE) return result;
    throw new PageFault(
      'not-responding',
      'The page is not responding: it is stuck, still loading, or showing a native dialog.',
    );
  };
}
