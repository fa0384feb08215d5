import { checkSteps } from './core/checkSteps.js';
import type { OwnCallOptions } from './core/controls.js';
import { aborted, isOutcome, mayGoOn, refuse } from './core/refusals.js';
import type { Session } from './core/session.js';
import type { Outcome, Step } from './core/types.js';
import { unlessAborted, withSignals } from './core/waiting.js';
import { logRefusal } from './events/log.js';

const DEFAULT_TIMEOUT = 10_000;

type Acts = typeof import('./act/runStep.js');

/** Makes the function behind every acting method. It takes one call at a time, and loads the code for it with the first. */
export function createRunner(
  session: Session,
): (steps: unknown, options?: OwnCallOptions) => Promise<Outcome[]> {
  let queue: Promise<unknown> = Promise.resolve();
  let acts: Acts | undefined;

  async function take(step: Step, signal: AbortSignal, timeout: number): Promise<Outcome> {
    try {
      if (!signal.aborted) acts ??= await unlessAborted(import('./act/runStep.js'), signal);
    } catch {
      return refuse(
        'unavailable',
        'The code that operates the page did not load, so nothing ran. Call again.',
      );
    }
    return acts && !signal.aborted ? acts.runStep(session, step, signal, timeout) : aborted();
  }

  return async (given, options) => {
    const { timeout = DEFAULT_TIMEOUT, signal: callerSignal } = options ?? {};
    const outcomes: Outcome[] = [];
    const end = (outcome: Outcome, step?: Step) => {
      if (outcome.status === 'refused') logRefusal(session, step, outcome);
      return [...outcomes, outcome];
    };
    if (typeof timeout !== 'number' || !(timeout >= 0))
      return end(refuse('invalid-input', 'Give timeout in milliseconds.'));
    if (callerSignal && typeof callerSignal.addEventListener !== 'function')
      return end(refuse('invalid-input', 'Give signal as an AbortSignal.'));
    const steps = checkSteps(given);
    if (isOutcome(steps)) return end(steps);
    const busy = steps[0] && acts?.refuseIfRunning(session, steps[0]);
    if (busy) return end(busy, steps[0]);

    const turn = queue;
    const done = withSignals([session.signal, callerSignal], async ({ signal }) => {
      await unlessAborted(turn, signal);
      for (const step of steps) {
        const outcome = await take(step, signal, timeout);
        if (!mayGoOn(outcome)) return end(outcome, step);
        outcomes.push(outcome);
        options?.onStep?.(outcome);
      }
      return outcomes;
    });
    queue = Promise.allSettled([turn, done]).then(() => undefined);
    return done;
  };
}
