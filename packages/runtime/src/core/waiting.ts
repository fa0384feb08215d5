// Kept from before a test can swap them for fake ones, which would never fire.
const { setTimeout: realTimeout } = globalThis;

/** Long enough for a page that reacts on a zero timer or the next frame. */
const GRACE_MS = 30;

/** Lets queued tasks run, React's among them. Unlike timers and frames, messages are not slowed in a background tab. */
export async function flush(): Promise<void> {
  for (let turn = 0; turn < 4; turn++) {
    await new Promise<void>((resolve) => {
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

/** Gives the page time to react to an event. */
export async function settle(document: Document): Promise<void> {
  await flush();
  await new Promise((resolve) => realTimeout(resolve, document.visibilityState === 'hidden' ? 0 : GRACE_MS));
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

/** Waits while a condition holds, looking again whenever a state changes or elements come or go around `near`. */
export async function waitWhile(
  condition: () => boolean,
  near: Element[],
  signal: AbortSignal,
): Promise<void> {
  const view = near[0]?.ownerDocument.defaultView;
  if (!view || !condition()) return;
  let observer: MutationObserver | undefined;
  const over = new Promise<void>((resolve) => {
    observer = new view.MutationObserver(() => condition() || resolve());
    for (const root of [view.document, ...near.map((element) => element.getRootNode())]) {
      observer.observe(root, {
        subtree: true,
        childList: true,
        attributeFilter: ['data-ai-state', 'aria-busy'],
      });
    }
  });
  await unlessAborted(over, signal);
  observer?.disconnect();
}
