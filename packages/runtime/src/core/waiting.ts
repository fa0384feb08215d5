// Kept from before a test can swap them for fake ones, which would never fire.
const { setTimeout: keptTimeout, clearTimeout: keptClear } = globalThis;

/** Starts a timer, and returns a function that cancels it. */
function startTimer(run: () => void, ms?: number) {
  // If the kept timers were fake already, their clock may have been thrown away, so the present ones are used.
  const [start, clear] = 'clock' in keptTimeout ? [setTimeout, clearTimeout] : [keptTimeout, keptClear];
  const timer = start(run, ms);
  return () => clear(timer);
}

/** Long enough for a page that reacts on a zero timer or the next frame. */
const GRACE_MS = 30;

/** How long a page may wait after the last key before it searches or submits. */
export const DEBOUNCE_MS = 500;

/** The attributes whose change may end a wait. */
const TELLING = ['data-ai-state', 'data-ai-result', 'data-ai-entity-id', 'aria-busy', 'hidden', 'open'];

/** Lets queued tasks run, React's among them. Unlike timers and frames, messages are not slowed in a background tab. */
export async function flush(): Promise<void> {
  for (let turn = 0; turn < 4; turn++) {
    await new Promise<void>((resolve) => {
      // Jest's jsdom has no message channels.
      if (typeof MessageChannel === 'undefined') return void startTimer(resolve);
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener('message', () => {
        port1.close();
        resolve();
      });
      port1.start();
      port2.postMessage(0);
    });
  }
}

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => startTimer(resolve, ms));

/** Gives the page time to react to an event. */
export async function settle(document: Document): Promise<void> {
  await flush();
  await sleep(document.visibilityState === 'hidden' ? 0 : GRACE_MS);
  await flush();
}

/** The promise's value, or `undefined` as soon as the signal aborts. */
export function unlessAborted<Value>(
  promise: Value | PromiseLike<Value>,
  signal: AbortSignal,
): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = () => resolve(undefined);
    if (signal.aborted) giveUp();
    signal.addEventListener('abort', giveUp);
    Promise.resolve(promise)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', giveUp));
  });
}

/**
 * Waits while a condition holds, looking again whenever the page changes around `near`. `most` is the time in
 * milliseconds after which it gives up by itself.
 */
export async function waitWhile(
  condition: () => boolean,
  near: Element[],
  signal: AbortSignal,
  most?: number,
): Promise<void> {
  const view = near[0]?.ownerDocument.defaultView;
  if (!view || !condition()) return;
  let observer: MutationObserver | undefined;
  let cancelTimer: (() => void) | undefined;
  const over = new Promise<void>((resolve) => {
    if (most) cancelTimer = startTimer(resolve, most);
    observer = new view.MutationObserver(() => condition() || resolve());
    for (const root of [view.document, ...near.map((element) => element.getRootNode())]) {
      observer.observe(root, { subtree: true, childList: true, attributeFilter: TELLING });
    }
  });
  await unlessAborted(over, signal);
  observer?.disconnect();
  cancelTimer?.();
}

/** Runs `work` with a signal that aborts when any of the sources does, and leaves no listener behind. */
export async function withSignals<Result>(
  sources: (AbortSignal | undefined)[],
  work: (controller: AbortController) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const abort = () => controller.abort();
  for (const source of sources) {
    if (source?.aborted) abort();
    source?.addEventListener('abort', abort);
  }
  try {
    return await work(controller);
  } finally {
    for (const source of sources) source?.removeEventListener('abort', abort);
  }
}
