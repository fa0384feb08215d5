import type { CallOptions, Outcome, RuntimeOptions, Step } from '@cortexui/runtime';
import { decide, quote, refuse, withNote } from '@cortexui/runtime/internal';
import type { Bridge } from './bridge.js';
import { isAlive, type WithBridge } from './connect.js';
import { LATE, within } from './deadline.js';
import { describeLoad } from './describeLoad.js';
import { packStep } from './packStep.js';
import { PageFault, type BrowserPage, type Handle } from './page.js';
import { watchLoad } from './watchLoad.js';

const DEFAULT_TIMEOUT = 10_000;
const PING_MS = 500;

type PageStep = Handle<ReturnType<Bridge['prepareStep']>>;

/** The hooks run outside the page. Each one that is given overrides the page's own during a step. */
export interface RemoteCallOptions extends CallOptions, Pick<RuntimeOptions, 'confirm' | 'allow'> {
  /** Whether the page is silent because a native dialog waits for a person. */
  isPaused?: (() => boolean) | undefined;
  /** May replace or refuse each step, just before it is taken. */
  prepare?: ((step: Step) => Promise<Step | Outcome>) | undefined;
  /** May change the outcome of each step, before the next is taken. */
  review?: ((outcome: Outcome) => Outcome) | undefined;
}

const ignore = () => undefined;

async function answerQuestions(
  pageStep: PageStep,
  options: RemoteCallOptions,
  signal: AbortSignal,
  progress: { isAsking: boolean; isConfirmed: boolean },
) {
  for (;;) {
    const question = await pageStep.evaluate(({ nextQuestion }) => nextQuestion());
    if (!question) return;
    let said: boolean | string;
    progress.isAsking = true;
    try {
      said = (await options[question.hook]?.(question.request, { signal })) === true;
    } catch (error) {
      said = String(error);
    }
    if (signal.aborted) return;
    progress.isAsking = false;
    progress.isConfirmed ||= question.hook === 'confirm' && said === true;
    await pageStep.evaluate((each, given) => each.answer(given), said);
  }
}

/** A person may take any time to decide, so the limit is on how long the page stays silent. */
async function unlessSilent<Value>(
  running: Promise<Value>,
  pageStep: PageStep,
  ms: number,
  isPaused?: () => boolean,
) {
  let lastHeard = Date.now();
  let ping: Promise<unknown> | undefined;
  for (;;) {
    const result = await within(PING_MS, running);
    if (result !== LATE) return result;
    if (isPaused?.()) lastHeard = Date.now();
    if (Date.now() - lastHeard > ms) return LATE;
    ping ??= pageStep
      .evaluate(() => true)
      .then(() => {
        lastHeard = Date.now();
        ping = undefined;
      }, ignore);
  }
}

/** Takes one step in the page, and waits for any page load that it starts. The step is never sent twice. */
export async function runRemoteStep(
  page: BrowserPage,
  withBridge: WithBridge,
  step: Step,
  options: RemoteCallOptions,
): Promise<Outcome> {
  const { timeout = DEFAULT_TIMEOUT, signal } = options;
  const hooks = (['confirm', 'allow'] as const).filter((hook) => options[hook]);
  const packed = await packStep(step);
  const pageStep: PageStep = await withBridge((bridge) =>
    bridge.evaluateHandle(({ prepareStep }, input) => prepareStep(input.step, input.hooks, input.timeout), {
      step: packed,
      hooks,
      timeout,
    }),
  );
  const load = watchLoad(page, pageStep);
  const asking = new AbortController();
  const progress = { isAsking: false, isConfirmed: false };
  const abort = () => void pageStep.evaluate((each) => each.abort()).catch(ignore);
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);

  try {
    const started = pageStep.evaluate((each) => each.started()).catch(() => false);
    answerQuestions(pageStep, options, asking.signal, progress).catch(ignore);
    const running = pageStep
      .evaluate((each) => each.run())
      .catch(async (error: unknown) => {
        if (await isAlive(pageStep)) throw error;
        return undefined;
      });
    const end = await unlessSilent(running, pageStep, Math.max(timeout, DEFAULT_TIMEOUT), options.isPaused);
    asking.abort();

    if (end === LATE) {
      abort();
      return decide({ isSilent: true });
    }
    if (end?.stoppedLink) {
      return refuse(
        'not-allowed',
        `That link leads out of the app, to ${quote(end.stoppedLink)}. Ask the user to follow it themselves.`,
      );
    }
    const outcome: Outcome =
      end?.outcome ??
      (('fill' in step ? !progress.isAsking : await started)
        ? decide({ isConfirmed: progress.isConfirmed })
        : refuse('stale', 'The page was replaced before this could run. Read it again, then call again.'));
    return await describeLoad(outcome, await load.end(end?.isLeaving ?? true, timeout), withBridge);
  } catch (error) {
    if (!(error instanceof PageFault)) throw error;
    return withNote(error.toOutcome(), 'The step may or may not have run: check before you repeat it.');
  } finally {
    asking.abort();
    load.stop();
    signal?.removeEventListener('abort', abort);
    void pageStep.dispose().catch(ignore);
  }
}
