import { isAlive } from './connect.js';
import { LATE, sleep, within } from './deadline.js';
import type { BrowserPage, Handle, PageRequest, PageResponse } from './page.js';

/** How long a page that said it was leaving gets to ask for its next document. It may have been told to stay. */
const REQUEST_MS = 1000;

export interface Load {
  /** `none`: the document stays, as after a download. */
  state: 'none' | 'loading' | 'loaded';
  /** The network's error, or the server's. */
  failure?: string | undefined;
}

/** Notices a full page load from now on. `document` is anything that lives in the present one. */
export function watchLoad(page: BrowserPage, document: Handle<unknown>) {
  let request: PageRequest | undefined;
  let status = 0;
  const onRequest = (made: PageRequest) => {
    try {
      if (made.isNavigationRequest() && made.frame() === page.mainFrame()) [request, status] = [made, 0];
    } catch {
      // A service worker's request has no frame.
    }
  };
  const onResponse = (response: PageResponse) => {
    if (response.request() === request) status = response.status();
  };
  page.on('request', onRequest);
  page.on('response', onResponse);

  return {
    /** Waits for the load, if one has begun. */
    async end(isLeaving: boolean, timeout: number): Promise<Load> {
      if (!isLeaving && !request) return { state: 'none' };
      const start = Date.now();
      for (;;) {
        const alive = await within(Math.max(REQUEST_MS, start + timeout - Date.now()), isAlive(document));
        const error = request?.failure()?.errorText;
        const isCancelled = /abort|cancel|download|interrupted/i.test(error ?? '');
        const failure = status >= 400 ? `HTTP ${status}` : isCancelled ? undefined : error;
        if (alive === false || failure) return { state: 'loaded', failure };
        const waited = Date.now() - start;
        if (alive !== LATE && (request ? isCancelled : waited > REQUEST_MS)) return { state: 'none' };
        if (alive === LATE || (request && waited > timeout)) return { state: 'loading' };
        await sleep(25);
      }
    },
    stop() {
      page.off('request', onRequest);
      page.off('response', onResponse);
    },
  };
}
