import type { Session } from './session.js';
import type { Outcome, RefusalCode } from './types.js';

/** One step that an agent asked for. */
export interface Call {
  session: Session;
  /** Aborts when the caller gives up or the runtime is uninstalled. */
  signal: AbortSignal;
  /** Runs a wait under the call's timeout. Its signal also aborts when the time is up. */
  timed: <Result>(wait: (signal: AbortSignal) => Promise<Result>) => Promise<Result>;
}

export function refuse(code: RefusalCode, message: string, fields?: Record<string, string>): Outcome {
  return fields ? { status: 'refused', code, message, fields } : { status: 'refused', code, message };
}

export const aborted = (): Outcome =>
  refuse('aborted', 'The call was cancelled before it ran. Call again if it is still wanted.');

export const pending = (): Outcome => ({
  status: 'pending',
  message: 'Still running. Do not retry: read the page later for the result.',
});

export const isOutcome = (value: object): value is Outcome => 'status' in value;

/** Some of a list, for a message. */
export function listOf(items: Iterable<string>, most = 20): string {
  const all = [...new Set(items)];
  const more = all.length > most ? ` and ${all.length - most} more` : '';
  return all.slice(0, most).map(quote).join(', ') + more || 'none';
}

export const quote = (text: string): string => JSON.stringify(text);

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

export function createCall(session: Session, signal: AbortSignal, timeout: number): Call {
  // Only waiting for the page spends it: a person may take as long as they like.
  let left = Math.min(timeout, 2 ** 31 - 1);
  return {
    session,
    signal,
    timed: (wait) =>
      withSignals([signal], async (controller) => {
        const started = Date.now();
        const timer = setTimeout(() => controller.abort(), left);
        try {
          return await wait(controller.signal);
        } finally {
          clearTimeout(timer);
          left -= Date.now() - started;
        }
      }),
  };
}
