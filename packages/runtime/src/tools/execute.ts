import type { CallOptions, Outcome, Runtime, Snapshot, Step } from '../core/types.js';
import { readForModel } from './generalTools.js';
import { planCall, type Plan, type ToolSpec } from './tool.js';
import { withView } from './withView.js';

const LEAVING = 'It ran, and a new page is loading. Do not repeat it: call read_page to see how it ended.';

/** The last whole screen that each caller knows. */
const seen = /* @__PURE__ */ new WeakMap<object, Snapshot>();

interface Context {
  caller: object;
  /** Aborts when the page starts to unload. */
  leaving?: AbortSignal;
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

function tellOfLeaving(outcomes: Outcome[]): Outcome[] {
  const last = outcomes.findLast(({ status }) => status !== 'refused');
  return outcomes.map((outcome) =>
    outcome === last ? { ...outcome, message: [outcome.message, LEAVING].join(' ').trim() } : outcome,
  );
}

/** Calls a tool in the page. */
export async function execute(
  runtime: Runtime,
  spec: ToolSpec,
  input: unknown,
  options: CallOptions | undefined,
  { caller, leaving }: Context,
): Promise<unknown> {
  const plan = planCall(spec, input);
  if ('refusal' in plan) return plan.refusal;
  if ('snapshot' in plan) {
    // A copy, since the caller may change its result.
    if (plan.isWhole) seen.set(caller, structuredClone(plan.snapshot));
    return plan.snapshot;
  }

  let outcomes = await act(runtime, plan, options);
  if (leaving?.aborted) {
    outcomes = tellOfLeaving(outcomes);
  } else if (outcomes.length > 0 && !options?.signal?.aborted) {
    // A caller that gave up may never read the result, so it has seen nothing.
    const now = readForModel(runtime);
    outcomes = withView(outcomes, seen.get(caller), now);
    seen.set(caller, structuredClone(now));
  }
  return 'steps' in plan ? outcomes : outcomes[0];
}
