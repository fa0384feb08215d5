import { setTimeout } from 'node:timers/promises';
import type { Outcome } from '@cortexui/runtime';
import { createRemote, LATE, PageFault, within, writeBridge, type Remote } from '#remote';
import type { BrowserContext } from 'playwright-core';
import { readRuntimeScript } from '../../browser/scripts.js';
import { causeOf } from '../../cli/CliError.js';
import { createQuoter } from './createQuoter.js';
import { watchOver, type Watch } from './watchOver.js';

const RETRY_MS = 300;
const LOAD_SECONDS = 30;

export interface TabSettings {
  /** Whether a person can see the browser. */
  hasPerson: boolean;
  discover: boolean | undefined;
}
const PROBE_MS = 2000;

/** The one tab that the agent works in. */
export interface Tab {
  remote: Remote;
  watch: Watch;
  /** Gives what went wrong, if anything did. */
  goTo: (url: URL, signal?: AbortSignal) => Promise<Outcome | undefined>;
  /** False once it has crashed, been closed, or got stuck. */
  isUsable: () => Promise<boolean>;
  close: () => Promise<void>;
}

const ignore = () => undefined;

/** `onChange` is called whenever the tools may have changed. */
export async function openTab(
  context: BrowserContext,
  origin: string,
  { hasPerson, discover }: TabSettings,
  onChange: () => Promise<void>,
): Promise<Tab> {
  const page = await context.newPage();
  const script = readRuntimeScript();
  const settings = { origin, options: discover ? { discover } : undefined };
  const remote = createRemote(page, script, settings);
  const quoter = await createQuoter(page, origin, writeBridge(script, settings));
  const watch = watchOver(page, origin, hasPerson, quoter);
  let isGone = false;

  let documents = 0;
  async function followDocument(own: number) {
    while (own === documents) {
      try {
        // The bridge may still be the last document's. Only a call that fails on it gets it replaced.
        const bridge = await remote.withBridge((found) => found.evaluate(() => true).then(() => found));
        if (own === documents) await bridge.evaluate(({ nextChange }) => nextChange());
      } catch (error) {
        // The document has gone or cannot be read, unless it is only slow.
        if (!(error instanceof PageFault && error.code === 'not-responding')) break;
      }
      await onChange();
    }
    await onChange();
  }
  page.on('domcontentloaded', () => void followDocument(++documents));
  const onGone = () => {
    isGone = true;
    void onChange();
  };
  page.on('crash', onGone).on('close', onGone);

  async function load(url: URL) {
    const options = { waitUntil: 'domcontentloaded', timeout: 0 } as const;
    const before = documents;
    const go = (tries: number): ReturnType<typeof page.goto> =>
      page.goto(url.href, options).catch(async (error: unknown) => {
        // The browser's page about the last failure may arrive only now, or reload itself, and cut this load short.
        if (tries === 1 || !/chrome-error:|interrupted by another navigation/.test(String(error)))
          throw error;
        // The load that was cut short may still arrive, and would cut the next one short in turn.
        await setTimeout(RETRY_MS);
        return go(tries - 1);
      });
    const response = await go(3);
    // A new fragment loads nothing, and a router would not have finished with it by the time the page is read.
    return !response && documents === before ? page.reload(options) : response;
  }

  async function goTo(url: URL, signal?: AbortSignal): Promise<Outcome | undefined> {
    const loading = load(url).then(
      (response) => (response && response.status() >= 400 ? `HTTP ${response.status()}` : undefined),
      (error: unknown) => /net::\w+/.exec(String(error))?.[0] ?? causeOf(error).replace(/^page\.\w+: /, ''),
    );
    let cause: string | undefined | typeof LATE = LATE;
    // The time in which the user is asked about leaving the last page does not count.
    for (let left = LOAD_SECONDS; cause === LATE; left -= watch.isPaused() ? 0 : 1) {
      if (signal?.aborted) cause = 'the call was cancelled';
      else cause = left > 0 ? await within(1000, loading) : `no answer in ${LOAD_SECONDS} s`;
    }
    if (cause === undefined) return undefined;
    const message = `${url.origin}${url.pathname} did not load (${cause}). Check the address and that the app is running, then call open_page.`;
    return new PageFault('load-failed', message).toOutcome();
  }

  return {
    remote,
    watch,
    goTo,
    isUsable: async () => (await within(PROBE_MS, page.evaluate('0').catch(ignore))) !== LATE && !isGone,
    close: () => within(PROBE_MS, page.close().catch(ignore)).then(ignore),
  };
}
