import type { OwnCallOptions } from '../core/controls.js';
import type { CallOptions, Outcome, Runtime, Snapshot, Step } from '../core/types.js';
import { planCall, type Plan, type ToolSpec } from './tool.js';
import { readSurroundings, readView } from './view.js';
import { queryForView, withView } from './withView.js';

/** The last whole screen that each caller knows. */
const seen = /* @__PURE__ */ new WeakMap<object, Snapshot>();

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

  const before = seen.get(caller) ?? readSurroundings(runtime);
  const ended = await around?.((own) => act(runtime, plan, own));
  let outcomes = ended?.outcomes ?? (await act(runtime, plan, options));
  if (!ended?.isLeaving && outcomes.length > 0 && !options?.signal?.aborted) {
    // A caller that gave up may never read the result, so it has seen nothing.
    const { now, view } = readView(runtime, seen.get(caller) ?? before, queryForView(plan, outcomes));
    outcomes = withView(outcomes, view);
    seen.set(caller, now);
  }
  return 'steps' in plan ? outcomes : outcomes[0];
}
