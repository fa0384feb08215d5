import type { Outcome } from '@cortexui/runtime';
import { PageFault } from '#remote';
import { causeOf } from '../../cli/CliError.js';
import { note } from '../../cli/terminal.js';
import { nobody, type Ask } from '../asking/questions.js';
import type { OpenBrowser } from './getBrowser.js';
import { openTab, type Tab, type TabSettings } from './openTab.js';

/** The app in its browser. It outlives a dead tab and a dead browser: `open` brings both back. */
export interface Site {
  start: URL;
  /** The first use loads the app: a client may start a server only to ask its version, and then kill it. */
  getTab: () => Promise<Tab>;
  /** Why the last load failed, if it did. */
  getFailure: () => Outcome | undefined;
  /** What happened in the browser that no result has told yet. */
  takeNotes: () => string[];
  /** Gives what went wrong, if anything did. */
  open: (url: URL, ask: Ask, signal: AbortSignal) => Promise<Outcome | undefined>;
  /** Set it to hear when the tools may have changed. */
  onChange?: () => Promise<void>;
  close: () => Promise<void>;
}

const ignore = () => undefined;

/** Throws if there is no browser to be had. A URL that does not load is only reported: the app may start later. */
export async function openSite(
  start: URL,
  getBrowser: () => Promise<OpenBrowser>,
  settings: TabSettings,
): Promise<Site> {
  let opened = await getBrowser();
  let tab: Tab | undefined;
  let failure: Outcome | undefined;
  let opening: Promise<Tab> | undefined;
  let ready: Promise<Tab> | undefined;

  async function replaceTab() {
    try {
      await tab?.close();
      if (!opened.browser.isConnected()) opened = await getBrowser();
      return (tab = await openTab(opened.context, start.origin, settings, async () => site.onChange?.()));
    } catch (error) {
      throw new PageFault('page-closed', `The browser cannot be opened. ${causeOf(error)}`);
    }
  }

  /** A new tab starts at the user's own URL, which may pass through a sign-in on another origin. */
  async function startTab() {
    const fresh = await (opening = replaceTab());
    failure = await fresh.watch.during(nobody, () => fresh.goTo(start));
    if (failure?.message) note(failure.message);
    // If the tab died, its next use says so.
    await fresh.watch.keepToOrigin().catch(ignore);
    return fresh;
  }

  const site: Site = {
    start,
    getTab: () => (ready ??= startTab()),
    getFailure: () => failure,
    takeNotes: () => tab?.watch.takeNotes() ?? [],
    async open(url, ask, signal) {
      const wasStarted = ready !== undefined;
      const isUsable = await site.getTab().then((last) => last.isUsable(), ignore);
      const { watch, goTo } = await (isUsable ? site.getTab() : (ready = startTab()));
      if (!(wasStarted && isUsable) && url.href === start.href) return failure;
      return watch.during(ask, async () => {
        failure = await goTo(url, signal);
        return failure && watch.review(failure);
      });
    },
    async close() {
      await opening?.catch(ignore);
      await tab?.close();
      await opened.browser.close();
    },
  };
  return site;
}
