import { controlsOf, type OwnCallOptions } from '../core/controls.js';
import type { Outcome, Runtime } from '../core/types.js';
import { withSignals } from '../core/waiting.js';

const RAN = /^(action_triggered|form_submitted|field_updated)$/;

/**
 * Takes a call's steps, and ends the moment that the page starts to unload. WebMCP gives an empty result for a call
 * that outlives its page, and a fast server leaves no time to wait for the runtime's own outcome.
 */
export async function untilLeaving(
  runtime: Runtime,
  given: AbortSignal | undefined,
  act: (options: OwnCallOptions) => Promise<Outcome[]>,
): Promise<{ outcomes: Outcome[]; isLeaving: boolean }> {
  const { window } = controlsOf(runtime);
  // If this does not load, the runtime refuses the call, since it needs the same code.
  const deciding = await import('../act/runStep.js').catch(() => undefined);
  const done: Outcome[] = [];
  let hasRun = false;
  const unsubscribe = runtime.subscribe(
    ({ type, source }) => (hasRun ||= source === 'agent' && RAN.test(type)),
  );

  let onLeave = () => {};
  try {
    return await withSignals([given], (controller) => {
      const leaving = new Promise<Outcome[]>((resolve) => {
        onLeave = () => {
          const last =
            hasRun && deciding?.decide({ declared: { message: 'It ran.' }, load: { state: 'loading' } });
          // With no sign that the step ran, only the runtime can say what became of it.
          if (last) resolve([...done, last]);
          controller.abort();
        };
      });
      window.addEventListener('beforeunload', onLeave);
      const onStep = (outcome: Outcome) => {
        done.push(outcome);
        hasRun = false;
      };
      return Promise.race([
        leaving.then((outcomes) => ({ outcomes, isLeaving: true })),
        act({ signal: controller.signal, onStep }).then((outcomes) => ({ outcomes, isLeaving: false })),
      ]);
    });
  } finally {
    window.removeEventListener('beforeunload', onLeave);
    unsubscribe();
  }
}
