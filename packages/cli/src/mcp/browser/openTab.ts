import type { Outcome } from '@cortexui/runtime';
import { createRemote, LATE, within, type Remote } from '@cortexui/runtime/internal';
import type { BrowserContext } from 'playwright-core';
import { readRuntimeScript } from '../../browser/scripts.js';
import { causeOf } from '../../cli/CliError.js';
import { watchOver, type Watch } from './watchOver.js';

const LOAD_MS = 30_000;
const PROBE_MS = 2000;

/** The one tab that the agent works in. */
export interface Tab {
  remote: Remote;
  watch: Watch;
  /** Gives what went wrong, if anything did. */
  goTo: (url: URL) => Promise<Outcome | undefined>;
  /** False once it has crashed, been closed, or got stuck. */
  isUsable: () => Promise<boolean>;
  close: () => Promise<void>;
}

const ignore = () => undefined;

/** `onChange` is called whenever the tools may have changed. */
export async function openTab(
  context: BrowserContext,
  origin: string,
  hasPerson: boolean,
  onChange: () => Promise<void>,
): Promise<Tab> {
  const page = await context.newPage();
  const remote = createRemote(page, readRuntimeScript(), { origin });
  let isGone = false;

  let documents = 0;
  async function followDocument() {
    const own = ++documents;
    const bridge = await remote.withBridge((found) => Promise.resolve(found));
    for (;;) {
      if (own !== documents) return;
      await bridge.evaluate(({ nextChange }) => nextChange());
      await onChange();
    }
  }
  // It ends with an error when its document goes, or cannot be read.
  page.on('domcontentloaded', () => void followDocument().catch(onChange));
  const onGone = () => {
    isGone = true;
    void onChange();
  };
  page.on('crash', onGone).on('close', onGone);

  async function goTo(url: URL): Promise<Outcome | undefined> {
    let cause: string;
    try {
      const status = (
        await page.goto(url.href, { waitUntil: 'domcontentloaded', timeout: LOAD_MS })
      )?.status();
      if (status === undefined || status < 400) return undefined;
      cause = `HTTP ${status}`;
    } catch (error) {
      cause = /net::\w+/.exec(String(error))?.[0] ?? causeOf(error).replace('page.goto: ', '');
    }
    return {
      status: 'error',
      code: 'load-failed',
      message: `${url.origin}${url.pathname} did not load (${cause}). Check the address and that the app is running, then call open_page.`,
    };
  }

  return {
    remote,
    watch: watchOver(page, origin, hasPerson),
    goTo,
    isUsable: async () => (await within(PROBE_MS, page.evaluate('0').catch(ignore))) !== LATE && !isGone,
    close: async () => void (await within(PROBE_MS, page.close().catch(ignore))),
  };
}
