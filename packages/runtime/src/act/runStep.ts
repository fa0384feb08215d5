import { createCall } from '../core/call.js';
import { isOutcome, mayGoOn } from '../core/refusals.js';
import type { Session } from '../core/session.js';
import type { Outcome, Step } from '../core/types.js';
import { beginStep } from '../guard/sentry.js';
import { decide, type Evidence } from '../outcome/decide.js';
import { untilFaded } from '../outcome/fading.js';
import { observe } from '../outcome/observe.js';
import { readForAgents } from '../read/discover/discover.js';
import type { Acting } from './acting.js';
import { fill } from './fill/fill.js';
import { finish } from './finish.js';
import { resolveForm, resolveTarget } from './resolve.js';
import { scroll } from './scroll.js';
import { submit } from './submit.js';
import { trigger } from './trigger.js';

// For `untilLeaving`. If it loaded `decide` by itself, a bundler would split off two more files.
export { decide };

/** Plans, gates and drives a step. Returns a refusal, or records what it did in the trace. */
function perform(acting: Acting, step: Step): Promise<Outcome | undefined> {
  if ('trigger' in step) return trigger(acting, step.trigger);
  if ('scroll' in step) return scroll(acting, step.scroll);
  return 'fill' in step ? fill(acting, step.fill, step.values) : submit(acting, step.submit, step.values);
}

async function gather(acting: Acting, step: Step): Promise<Evidence> {
  try {
    const refusal = await perform(acting, step);
    return refusal ? { refusal } : acting.ownEvidence();
  } catch (error) {
    // Only the page's own code can throw here, such as a custom control's `onValueChange`.
    console.error(error);
    return { declared: { status: 'error', message: String(error) } };
  } finally {
    acting.session.step = undefined;
  }
}

/** Takes one step: read, plan, gate, drive, observe, decide, redact. */
export async function runStep(
  session: Session,
  step: Step,
  signal: AbortSignal,
  timeout: number,
): Promise<Outcome> {
  const call = createCall(session, beginStep(session), signal, timeout);
  const acting = { ...call, ...observe(call) };
  const { trace } = acting;
  try {
    let evidence = await gather(acting, step);
    // The next step must find the page ready, so a step that has gone well lasts until its regions have loaded.
    if (mayGoOn(decide(evidence))) {
      await untilFaded(call, trace.touched);
      const regions = await acting.regionEvidence();
      evidence = { ...evidence, ...regions, alert: evidence.alert ?? acting.alert() };
    }
    const { stopped, isConfirmed } = call.step;
    const outcome = decide({ ...evidence, stopped, isConfirmed, written: [...new Set(trace.written)] });
    return finish(acting.page(), { ...outcome, changes: acting.changes(outcome.message) });
  } finally {
    acting.stop();
    if (!trace.afterwards) trace.run?.stop();
  }
}

/** Refuses at once a retry of an action that is still running. If it were queued, the action would run twice. */
export function refuseIfRunning(session: Session, step: Step): Outcome | undefined {
  if (!session.step || 'fill' in step || 'scroll' in step) return undefined;
  const page = readForAgents(session);
  const found = 'trigger' in step ? resolveTarget(page, step.trigger) : resolveForm(page, step.submit);
  return isOutcome(found) && found.code === 'busy' ? found : undefined;
}
