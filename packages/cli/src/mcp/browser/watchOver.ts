import type { Outcome } from '@cortexui/runtime';
import { decide, refuse, withNote } from '@cortexui/runtime/internal';
import type { Dialog, Page } from 'playwright-core';
import type { Ask } from '../asking/questions.js';
import { wordDialog } from '../asking/wording.js';
import type { Quoter } from './createQuoter.js';

const MOST_NOTES = 5;
const LEAVING = 'Leave this page? Changes may not be saved.';
/** Stands for a dialog's text that the page did not redact, such as one from a frame of another origin. */
const WITHHELD = '(its text is withheld)';

/** What the browser does around the page: native dialogs, new tabs, and loads of other origins. */
export interface Watch {
  /** Runs an agent's call. Outside one, the browser is left to the person who can see it, if there is one. */
  during: <Result>(ask: Ask, work: () => Promise<Result>) => Promise<Result>;
  /** Whether a native dialog is waiting for the user's answer. */
  isPaused: () => boolean;
  /** Corrects an outcome by what happened meanwhile, which the page's contract does not show. */
  review: (outcome: Outcome) => Outcome;
  /** What happened that no outcome has told yet. */
  takeNotes: () => string[];
  /** Stops loads of other origins from now on. The first load is the user's own, and may pass through a sign-in. */
  keepToOrigin: () => Promise<void>;
}

const ignore = () => undefined;

export function watchOver(page: Page, origin: string, hasPerson: boolean, quoter: Quoter): Watch {
  let ask: Ask | undefined;
  let isPaused = false;
  let notes: string[] = [];
  /** Set when the page was told no, so that whatever it declares next is not taken for a success. */
  let denial: 'declined' | 'confirmation-required' | undefined;
  let wasStopped = false;
  const note = (text: string) => void (notes = [...notes, text].slice(-MOST_NOTES));
  const takeNotes = () => [...new Set(notes.splice(0))];

  async function answer(dialog: Dialog, safe = WITHHELD) {
    const type = dialog.type();
    const [text, quoted] = type === 'beforeunload' ? [LEAVING, `"${LEAVING}"`] : [dialog.message(), safe];
    if (type === 'alert') {
      note(`The page showed an alert: ${quoted}.`);
      return dialog.accept();
    }
    const asker = ask;
    isPaused = true;
    const said = type === 'prompt' || !asker ? undefined : await asker(wordDialog(origin, text));
    // The call is over, as when someone at the browser answered first.
    if (asker !== ask) return dialog.dismiss();
    isPaused = false;
    if (said) return dialog.accept();
    if (asker) denial = said === false ? 'declined' : 'confirmation-required';
    note(
      said === false
        ? `The page asked ${quoted}, and the person declined. Do not retry.`
        : `The page asked ${quoted} in a native dialog, which was cancelled as nobody could answer. Ask the user to do it themselves.`,
    );
    return dialog.dismiss();
  }
  page.on('dialog', (dialog) => {
    const safe = quoter.takeDialog();
    // Answering fails only if the dialog has gone.
    if (ask || !hasPerson) answer(dialog, safe).catch(ignore);
  });

  page.on('popup', (popup) => {
    const quoting = quoter.takeTab(popup.url());
    if (!ask && hasPerson) return;
    void quoting.then((path) =>
      note(
        `The page opened a new tab, which was closed.${path ? ` To see it, call open_page with ${path}.` : ''}`,
      ),
    );
    popup.close().catch(ignore);
  });
  page.on('download', (download) => {
    if (hasPerson) return;
    void quoter
      .quote(download.suggestedFilename())
      .then((name = 'a file') => note(`The page offered ${name}, which was not saved.`));
  });
  // Listening for it keeps it from opening, so a person's is left alone.
  if (!hasPerson) {
    page.on('filechooser', () =>
      note(
        'The page asked for a file in a picker, which no tool can work. Fill its file field if it shows one, or ask the user.',
      ),
    );
  }

  // Playwright's own routing does not see redirects.
  async function keepToOrigin() {
    const session = await page.context().newCDPSession(page);
    const { frameTree } = await session.send('Page.getFrameTree');
    session.on('Fetch.requestPaused', ({ requestId, frameId, request }) => {
      const url = new URL(request.url);
      if (frameId !== frameTree.frame.id || url.origin === origin || (!ask && hasPerson)) {
        return void session.send('Fetch.continueRequest', { requestId }).catch(ignore);
      }
      wasStopped = ask !== undefined;
      note(`The page tried to leave for ${url.origin}, which is out of bounds, and was stopped.`);
      session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' }).catch(ignore);
    });
    await session.send('Fetch.enable', { patterns: [{ resourceType: 'Document' }] });
  }

  return {
    async during(given, work) {
      ask = given;
      try {
        return await work();
      } finally {
        ask = denial = undefined;
        wasStopped = isPaused = false;
      }
    },
    isPaused: () => isPaused,
    review(outcome) {
      const told = takeNotes().join(' ');
      if (denial) return { ...outcome, ...refuse(denial, told), data: undefined };
      const isUndeclared = outcome.status === 'triggered' || outcome.code === 'load-failed';
      if (wasStopped && isUndeclared) return decide({ fault: { code: 'off-origin', message: told } });
      wasStopped = false;
      return told ? withNote(outcome, told) : outcome;
    },
    takeNotes: () => (ask ? [] : takeNotes()),
    keepToOrigin,
  };
}
