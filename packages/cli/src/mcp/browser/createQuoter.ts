import { clip } from '@cortexui/runtime/internal';
import type { Page } from 'playwright-core';

const MOST_CHARACTERS = 500;

/** What stands for a text until, or unless, the page has said which of it is secret. */
export const WITHHELD = '(its text is withheld)';

/**
 * Gives a function that quotes what a page said outside its DOM, less the secrets that its runtime knows.
 * The question takes one trip, so it waits behind a native dialog and is answered before the page can leave.
 */
export async function createQuoter(page: Page): Promise<(text: string) => Promise<string>> {
  const session = await page.context().newCDPSession(page);
  return async (text) => {
    const expression = `((text, runtime) => runtime ? runtime[Symbol.for('cortexui.controls')].redact(text) : text)(${JSON.stringify(text)}, window.__CORTEX_UI__)`;
    const answer = await session.send('Runtime.evaluate', { expression }).catch(() => undefined);
    const safe: unknown = answer?.exceptionDetails ? undefined : answer?.result.value;
    return typeof safe === 'string' ? JSON.stringify(clip(safe, MOST_CHARACTERS)) : WITHHELD;
  };
}
