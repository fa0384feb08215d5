import type { Outcome } from '@cortexui/runtime';
import { causeOf } from '../../cli/CliError.js';
import { note } from '../../cli/terminal.js';
import type { Ask } from '../asking/questions.js';
import type { OpenBrowser } from './getBrowser.js';
import { openTab, type Tab } from './openTab.js';

/** The app in its browser. It outlives a dead tab and a dead browser: `open` brings both back. */
export interface Site {
  start: URL;
  /** Waits for the first load. */
  getTab: () => Promise<Tab>;
  /** Why the last `open` failed, if it did. */
  getFailure: () => Outcome | undefined;
  /** Gives what went wrong, if anything did. */
  open: (url: URL, ask: Ask) => Promise<Outcome | undefined>;
  /** Set it to hear when the tools may have changed. */
  onChange?: () => Promise<void>;
  close: () => Promise<void>;
}

/** Throws if there is no browser to be had. A URL that does not load is only reported: the app may start later. */
export async function openSite(
  start: URL,
  getBrowser: () => Promise<OpenBrowser>,
  hasPerson: boolean,
): Promise<Site> {
  let opened = await getBrowser();
  const newTab = () => openTab(opened.context, start.origin, hasPerson, async () => site.onChange?.());
  let tab = await newTab().catch(async (error: unknown) => {
    await opened.browser.close();
    throw error;
  });
  let failure: Outcome | undefined;
  let reviving: Promise<void> | undefined;

  async function revive() {
    if (await tab.isUsable()) return;
    await tab.close();
    if (!opened.browser.isConnected()) opened = await getBrowser();
    tab = await newTab();
    await tab.watch.keepToOrigin();
  }

  async function loadFirst() {
    failure = await tab.watch.during(
      () => Promise.resolve(undefined),
      () => tab.goTo(start),
    );
    note(failure?.message ?? `Serving ${start.origin}${start.pathname} over MCP.`);
    // If the tab died, its next use says so.
    await tab.watch.keepToOrigin().catch(() => undefined);
  }
  const firstLoad = loadFirst();

  const site: Site = {
    start,
    getTab: () => firstLoad.then(() => tab),
    getFailure: () => failure,
    async open(url, ask) {
      await firstLoad;
      try {
        await (reviving = revive());
      } catch (error) {
        return {
          status: 'error',
          code: 'page-closed',
          message: `The browser cannot be reopened. ${causeOf(error)}`,
        };
      }
      const { watch, goTo } = tab;
      return watch.during(ask, async () => {
        failure = await goTo(url);
        return failure && watch.review(failure);
      });
    },
    async close() {
      await Promise.allSettled([reviving]);
      await tab.close();
      await opened.browser.close();
    },
  };
  return site;
}
