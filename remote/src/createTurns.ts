import type { Outcome } from '@cortexui/runtime';
import { aborted, refuse, unlessAborted } from '@cortexui/runtime/internal';

/** Runs `work` once every earlier call is over. `key` says what the call does. */
export type InTurn = <Result>(
  key: string,
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
) => Promise<Result | Outcome>;

/**
 * Takes calls one at a time. A call identical to a running one is a retry, and is refused: queued, it would run twice.
 */
export function createTurns(): InTurn {
  const keys = new Set<string>();
  let queue: Promise<unknown> = Promise.resolve();

  return async (key, signal, work) => {
    if (keys.has(key)) {
      return refuse(
        'busy',
        'The same call is already running. Do not retry: read the page later for the result.',
      );
    }
    keys.add(key);
    const earlier = queue;
    const done = (signal ? unlessAborted(earlier, signal) : earlier).then(async () =>
      signal?.aborted ? aborted() : await work(),
    );
    queue = Promise.allSettled([earlier, done]).then(() => undefined);
    try {
      return await done;
    } finally {
      keys.delete(key);
    }
  };
}
