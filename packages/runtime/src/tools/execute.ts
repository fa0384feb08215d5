import type { OwnCallOptions } from '../core/controls.js';
import type { CallOptions, Outcome, Runtime, Snapshot, Step } from '../core/types.js';
import { unlessAborted } from '../core/waiting.js';
import { readSurroundings } from './generalTools.js';
import { planCall, type Plan, type ToolSpec } from './tool.js';

/** The last whole screen that each caller knows. */
const seen = /* @__PURE__ */ new WeakMap<object, Snapshot>();

const NO_VIEW = 'The view did not load. Call read_page.';

let viewing: typeof import('./viewing.js') | undefined;

/** If the load fails, the next call tries again. */
async function loadViewing() {
  // A failed load must not undo another call's that has worked.
  viewing ??= await import('./viewing.js').catch(() => viewing);
}

interface Context {
  caller: object;
  /** Wraps the call to the runtime, and may end it early with no view. */
  around?: (
    act: (options: OwnCallOptions) => Promise<Outcome[]>,
  ) => Promise<{ outcomes: Outcome[]; isLeaving: boolean }>;
}

async function act(
  runtime: Runtime,
  plan: Extract<Plan, { step: object } | { steps: unknown }>,
  options?: CallOptions,
) {
  if ('steps' in plan) return runtime.run(plan.steps as Step[], options);
  const { step } = plan;
  return [
    await ('trigger' in step
      ? runtime.trigger(step.trigger, options)
      : runtime.submit(step.submit, step.values, options)),
  ];
}

/** Calls a tool in the page. */
export async function execute(
  runtime: Runtime,
  spec: ToolSpec,
  input: unknown,
  options: CallOptions | undefined,
  { caller, around }: Context,
): Promise<unknown> {
  const plan = planCall(spec, input);
  if ('refusal' in plan) return plan.refusal;
  if ('snapshot' in plan) {
    // A copy, since the caller may change its result.
    if (plan.isWhole) seen.set(caller, structuredClone(plan.snapshot));
    return plan.snapshot;
  }

  const loading = loadViewing();
  const before = seen.get(caller) ?? readSurroundings(runtime);
  const ended = await around?.((own) => act(runtime, plan, own));
  const outcomes = ended?.outcomes ?? (await act(runtime, plan, options));
  const toResult = (all: Outcome[]) => ('steps' in plan ? all : all[0]);
  if (ended?.isLeaving || outcomes.length === 0) return toResult(outcomes);

  const signal = options?.signal;
  if (!viewing) await (signal ? unlessAborted(loading, signal) : loading);
  // A caller that gave up may never read the result, so it has seen nothing.
  if (signal?.aborted) return toResult(outcomes);
  if (!viewing)
    return toResult(outcomes.with(-1, { ...(outcomes.at(-1) as Outcome), view: { omitted: [NO_VIEW] } }));
  const query = viewing.queryForView(plan, outcomes);
  const { now, view } = viewing.readView(runtime, seen.get(caller) ?? before, query);
  seen.set(caller, now);
  return toResult(viewing.withView(outcomes, view));
}
