import type { AgentStep, Session } from './session.js';
import { withSignals } from './waiting.js';

/** One step that an agent asked for. */
export interface Call {
  session: Session;
  step: AgentStep;
  /** Aborts when the caller gives up or the runtime is uninstalled. */
  signal: AbortSignal;
  /** Runs a wait under the call's timeout. Its signal also aborts when the time is up. */
  timed: <Result>(wait: (signal: AbortSignal) => Promise<Result>) => Promise<Result>;
}

export function createCall(session: Session, step: AgentStep, signal: AbortSignal, timeout: number): Call {
  // Only waits for the page use up the timeout. A person may take as long as they like.
  let left = Math.min(timeout, 2 ** 31 - 1);
  return {
    session,
    step,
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
