import type { Outcome, Step } from '@cortexui/runtime';
import { aborted, checkSteps, decide, isOutcome, mayGoOn } from '@cortexui/runtime/internal';
import type { BridgeSettings } from './bridge.js';
import { connect, type WithBridge } from './connect.js';
import { PageFault, type BrowserPage } from './page.js';
import { runRemoteStep, type RemoteCallOptions } from './runRemoteStep.js';

/** The runtime of a page in a browser, from outside it. It outlives the page's documents. */
export interface Remote {
  /** For reading. It throws a `PageFault` if there is nothing to read. */
  withBridge: WithBridge;
  /** The runtime's `run`. Steps are sent one by one, so that those after a page load go to the new page. */
  run: (steps: unknown, options: RemoteCallOptions) => Promise<Outcome[]>;
}

/** `script` is the text of the runtime's script file, for a page that has no runtime of its own. */
export function createRemote(page: BrowserPage, script: string, settings: BridgeSettings): Remote {
  const withBridge = connect(page, script, settings);

  async function run(given: unknown, options: RemoteCallOptions) {
    const steps = checkSteps(given);
    if (isOutcome(steps)) return [steps];
    const outcomes: Outcome[] = [];
    async function take(step: Step) {
      const ready = (await options.prepare?.(step)) ?? step;
      return isOutcome(ready) ? ready : runRemoteStep(page, withBridge, ready, options);
    }
    for (const step of steps) {
      const raw = options.signal?.aborted
        ? aborted()
        : await take(step).catch((error: unknown): Outcome =>
            error instanceof PageFault ? error.toOutcome() : decide({ fault: { message: String(error) } }),
          );
      const outcome = options.review?.(raw) ?? raw;
      outcomes.push(outcome);
      if (!mayGoOn(outcome)) break;
    }
    return outcomes;
  }

  return { withBridge, run };
}
