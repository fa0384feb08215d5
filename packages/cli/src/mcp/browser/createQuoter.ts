import { clip } from '@cortexui/runtime/internal';
import type { Page } from 'playwright-core';
import { announceDialogs } from './announceDialogs.js';

const MOST_CHARACTERS = 500;
const BINDING = '__cortexuiDialog';

/**
 * Quotes what a page said outside its DOM, less its secrets. Only the page knows those, so a quote is `undefined`
 * if the page did not redact it, as when it had left by then.
 */
export interface Quoter {
  /** The text of the native dialog that is open. Call it once for each dialog. */
  takeDialog: () => string | undefined;
  /** The path that a new tab was opened with, if it shows a page of the app. Call it once for each tab, with its address. */
  takeTab: (url: string) => Promise<string | undefined>;
  /** Asks the document that is shown now. */
  quote: (text: string) => Promise<string | undefined>;
}

const toQuote = (safe: unknown) =>
  typeof safe === 'string' ? JSON.stringify(clip(safe, MOST_CHARACTERS)) : undefined;

/** Call it before the page loads anything. `bridge` is what `writeBridge` gives. */
export async function createQuoter(page: Page, origin: string, bridge: string): Promise<Quoter> {
  const session = await page.context().newCDPSession(page);
  const { frameTree } = await session.send('Page.getFrameTree');
  const redact = `(text) => ${bridge}.redact(text)`;
  const isOwn = (url: string) => url.startsWith(`${origin}/`);
  let announced: string | undefined;
  let shown: string | undefined;
  const tabs: { url: string; quoting: Promise<string | undefined> }[] = [];

  async function quote(text: string) {
    if (!shown) return undefined;
    const expression = `(${redact})(${JSON.stringify(text)})`;
    const answer = await session
      .send('Runtime.evaluate', { expression, uniqueContextId: shown })
      .catch(() => undefined);
    return toQuote(answer?.exceptionDetails ? undefined : answer?.result.value);
  }

  session.on('Runtime.bindingCalled', ({ payload }) => (announced = toQuote(JSON.parse(payload))));
  session.on('Runtime.executionContextCreated', ({ context: { auxData, uniqueId } }) => {
    if (auxData?.isDefault && auxData.frameId === frameTree.frame.id) shown = uniqueId;
  });
  // Playwright tells of a tab only once it has loaded, when another document may be shown.
  session.on('Page.windowOpen', ({ url }) => {
    tabs.push({ url, quoting: isOwn(url) ? quote(url.slice(origin.length)) : Promise.resolve(undefined) });
  });
  await Promise.all([
    session.send('Page.enable'),
    session.send('Runtime.enable'),
    session.send('Runtime.addBinding', { name: BINDING }),
    session.send('Page.addScriptToEvaluateOnNewDocument', {
      source: `(${announceDialogs.toString()})("${BINDING}", ${JSON.stringify(origin)}, ${redact})`,
    }),
  ]);

  return {
    takeDialog() {
      const taken = announced;
      announced = undefined;
      return taken;
    },
    async takeTab(url) {
      // A tab that was redirected matches none, and -1 takes the latest.
      const index = tabs.findIndex((tab) => tab.url === url);
      const [tab] = tabs.splice(index, 1);
      return isOwn(url) ? tab?.quoting : undefined;
    },
    quote,
  };
}
