import { clip, type Controls } from '@cortexui/runtime/internal';
import type { Page } from 'playwright-core';

const MOST_CHARACTERS = 500;
const BINDING = '__cortexuiDialog';

/**
 * Quotes what a page said outside its DOM, less its secrets. Only the document that said it knows those, so there is no
 * quote when that document did not redact it.
 */
export interface Quoter {
  /** The text of the native dialog that has just opened. Call it once for each dialog. */
  takeDialog: () => string | undefined;
  /** For the address of a new tab or the name of a download, which are known only afterwards. */
  quoteOpened: (text: string) => Promise<string | undefined>;
}

/** Runs in the page. Until it has a runtime, no secret is known. */
function redactInPage(text: string): string {
  const runtime = top?.__CORTEX_UI__;
  return runtime ? (Reflect.get(runtime, Symbol.for('cortexui.controls')) as Controls).redact(text) : text;
}

/**
 * Runs in each frame, before its own scripts. A dialog's text is redacted and sent out before the dialog opens: while it
 * is open the page answers nothing, and afterwards the page may have dropped the secret, hung or left.
 */
function announceDialogs(binding: string, origin: string, redact: typeof redactInPage) {
  const announce = Reflect.get(window, binding) as (text: string) => void;
  Reflect.deleteProperty(window, binding);
  if (window.origin !== origin) return;
  for (const name of ['alert', 'confirm', 'prompt'] as const) {
    const announcing = new Proxy(window[name], {
      apply(show, self, given: unknown[]): unknown {
        const [text = ''] = given;
        try {
          announce(redact(String(text)));
        } catch {
          // The dialog must open all the same.
        }
        return Reflect.apply(show, self, given);
      },
    });
    Reflect.set(window, name, announcing);
  }
}

const toQuote = (safe: unknown) =>
  typeof safe === 'string' ? JSON.stringify(clip(safe, MOST_CHARACTERS)) : undefined;

/** Call it before the page loads anything. */
export async function createQuoter(page: Page, origin: string): Promise<Quoter> {
  const session = await page.context().newCDPSession(page);
  const { frameTree } = await session.send('Page.getFrameTree');
  let announced: string | undefined;
  let shown: string | undefined;
  /** The document that last opened a tab or began a download. */
  let opener: string | undefined;

  session.on('Runtime.bindingCalled', ({ payload }) => (announced = payload));
  session.on('Runtime.executionContextCreated', ({ context: { auxData, uniqueId } }) => {
    if (auxData?.isDefault && auxData.frameId === frameTree.frame.id) shown = uniqueId;
  });
  session.on('Page.windowOpen', () => (opener = shown));
  session.on('Page.downloadWillBegin', () => (opener = shown));
  await Promise.all([
    session.send('Page.enable'),
    session.send('Runtime.enable'),
    session.send('Runtime.addBinding', { name: BINDING }),
    session.send('Page.addScriptToEvaluateOnNewDocument', {
      source: `(${announceDialogs.toString()})("${BINDING}", ${JSON.stringify(origin)}, ${redactInPage.toString()})`,
    }),
  ]);

  return {
    takeDialog() {
      const safe = announced;
      announced = undefined;
      return toQuote(safe);
    },
    async quoteOpened(text) {
      if (!opener) return undefined;
      const expression = `(${redactInPage.toString()})(${JSON.stringify(text)})`;
      const answer = await session
        .send('Runtime.evaluate', { expression, uniqueContextId: opener })
        .catch(() => undefined);
      return toQuote(answer?.exceptionDetails ? undefined : answer?.result.value);
    },
  };
}
