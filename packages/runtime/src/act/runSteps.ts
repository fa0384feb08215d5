import { log } from '../events/log.js';
import { redactor } from '../read/secrets.js';
import { byteLength, clip } from '../core/bounds.js';
import { defined } from '../core/defined.js';
import { entryAt } from '../dom/entry.js';
import { readPage } from '../read/page.js';
import type { Session } from '../core/session.js';
import type { CallOptions, Outcome, Step } from '../core/types.js';
import { submit, trigger } from './activate.js';
import { aborted, createCall, isOutcome, refuse, withSignals, type Call } from '../core/refusals.js';
import { changesBetween, digest, loadingRegions } from '../outcome/changes.js';
import { checkSteps } from '../core/checkSteps.js';
import { fill } from './fill/fill.js';
import { resolveForm, resolveTarget } from './resolve.js';
import { flush, unlessAborted, waitWhile } from '../core/waiting.js';

const DEFAULT_TIMEOUT = 10_000;
const MOST_DATA = 64_000;

async function perform(call: Call, step: Step): Promise<Outcome> {
  if ('trigger' in step) return trigger(call, step.trigger);
  if ('fill' in step) return fill(call, step.fill, step.values);

  const form = resolveForm(readPage(call.session), step.submit);
  if (isOutcome(form)) return form;
  const filled =
    Object.keys(step.values ?? {}).length > 0 ? await fill(call, step.submit, step.values ?? {}) : undefined;
  if (filled?.status === 'pending')
    return refuse('busy', 'A field is still loading, so the form was not submitted. Submit it later.');
  return filled && filled.status !== 'success' ? filled : submit(call, step.submit, form);
}

/** Makes what a handler gave to `respond` plain JSON of a bounded size. */
function boundData(outcome: Outcome): Outcome {
  const { data, message } = outcome;
  if (data === undefined) return outcome;
  let problem = `over ${MOST_DATA / 1000} kB`;
  try {
    if (byteLength(data) <= MOST_DATA)
      return { ...outcome, data: JSON.parse(JSON.stringify(data)) as unknown };
  } catch {
    problem = 'not JSON';
  }
  return {
    ...outcome,
    data: undefined,
    message: `${message ?? ''} The page's data was left out: it is ${problem}.`.trim(),
  };
}

/** A step that sends a table or a screen off to fetch is not over until that has loaded. */
async function awaitRegions(call: Call, alreadyLoading: Set<Element>) {
  for (let isWaiting = true; isWaiting;) {
    const regions = loadingRegions(readPage(call.session))
      .map(({ element }) => element)
      .filter((element) => !alreadyLoading.has(element));
    const isLoading = () =>
      regions.some((element) => element.isConnected && entryAt(element).contract.state === 'loading');
    if (regions.length === 0) return;
    await call.timed((signal) => waitWhile(isLoading, regions, signal));
    isWaiting = !isLoading();
    await flush();
  }
}

function logRefusal(session: Session, step: Step | undefined, { code, message }: Outcome) {
  const target = step && 'trigger' in step ? step.trigger : undefined;
  const formId = step && ('fill' in step ? step.fill : 'submit' in step ? step.submit : null);
  const named =
    typeof target === 'object'
      ? { action: target.action, entityId: target.entityId?.toString() }
      : { actionId: target };
  log(session, 'action_refused', {
    source: 'agent',
    ...named,
    formId: formId ?? undefined,
    result: code,
    message,
  });
}

async function runStep(call: Call, step: Step): Promise<Outcome> {
  const { session } = call;
  const before = digest(readPage(session));
  const progress = (session.step = { cleared: [] } as NonNullable<Session['step']>);
  let outcome: Outcome;
  try {
    outcome = boundData(await perform(call, step));
  } catch (error) {
    // Only the page's own code can throw here, such as a custom control's `onValueChange`.
    console.error(error);
    outcome = { status: 'error', message: String(error) };
  } finally {
    session.step = undefined;
  }
  if (progress.stopped !== undefined) {
    const message = `The page then tried to start the guarded ${JSON.stringify(progress.stopped)}, which was stopped. Call that one itself.`;
    outcome = { ...outcome, status: outcome.status === 'success' ? 'triggered' : outcome.status, message };
  }
  if (/success|triggered/.test(outcome.status)) await awaitRegions(call, before.loading);

  const page = readPage(session);
  const { code, ...rest } = outcome;
  const redact = redactor(page);
  const safe = redact({ ...rest, changes: changesBetween(before, digest(page), outcome.message) });
  // Cuts come after redaction, which would not know half a secret.
  if (safe.message) safe.message = clip(safe.message, 2000);
  if (safe.changes?.statuses) safe.changes.statuses = safe.changes.statuses.map((status) => clip(status));
  for (const [name, message] of Object.entries(safe.fields ?? {}))
    Object.assign(safe.fields ?? {}, { [name]: clip(String(message), 2000) });
  return defined({
    status: safe.status,
    code: outcome.status === 'refused' ? code : redact(code),
    ...(safe as object),
  });
}

/** A retry of something that is running is told so now. Queued, it would run the action a second time. */
function refuseIfRunning(session: Session, step: Step | undefined): Outcome | undefined {
  if (!step || !session.step || 'fill' in step) return undefined;
  const page = readPage(session);
  const found = 'trigger' in step ? resolveTarget(page, step.trigger) : resolveForm(page, step.submit);
  return isOutcome(found) && found.code === 'busy' ? found : undefined;
}

/** Makes the function behind `trigger`, `fill`, `submit` and `run`, which takes one call at a time. */
export function createRunner(
  session: Session,
): (steps: unknown, options?: CallOptions) => Promise<Outcome[]> {
  let queue: Promise<unknown> = Promise.resolve();

  async function run(given: unknown, options: CallOptions | undefined) {
    const { timeout = DEFAULT_TIMEOUT, signal: callerSignal } = options ?? {};
    const outcomes: Outcome[] = [];
    const end = (outcome: Outcome, step?: Step) => {
      if (outcome.status === 'refused') logRefusal(session, step, outcome);
      return [...outcomes, outcome];
    };
    const steps =
      typeof timeout === 'number' && timeout >= 0
        ? checkSteps(given)
        : refuse('invalid-input', 'Give timeout in milliseconds.');
    if (isOutcome(steps)) return end(steps);
    const busy = refuseIfRunning(session, steps[0]);
    if (busy) return end(busy, steps[0]);

    const turn = queue;
    const done = withSignals([session.signal, callerSignal], async ({ signal }) => {
      await unlessAborted(turn, signal);
      for (const step of steps) {
        const outcome = signal.aborted
          ? aborted()
          : await runStep(createCall(session, signal, timeout), step);
        if (!/success|triggered/.test(outcome.status)) return end(outcome, step);
        outcomes.push(outcome);
      }
      return outcomes;
    });
    queue = Promise.allSettled([turn, done]).then(() => undefined);
    return done;
  }

  return (steps, options) =>
    run(steps, options).catch((error: unknown) => [
      refuse('invalid-input', `The arguments cannot be read: ${String(error)}. Give plain JSON.`),
    ]);
}
