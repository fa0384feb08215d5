import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import type { CallOptions, Outcome, Runtime, RuntimeEvent, RuntimeOptions, Step } from '@cortexui/runtime';
import { createRemote, createTurns } from '#remote';
import type { Page } from '@playwright/test';

type Read =
  | 'getScreenContext'
  | 'getAvailableActions'
  | 'getFormSchema'
  | 'getVisibleEntities'
  | 'getRecentEvents'
  | 'snapshot';

type Awaitable<Names extends Read | 'subscribe'> = {
  [Name in keyof Pick<Runtime, Names>]: (
    ...input: Parameters<Runtime[Name]>
  ) => Promise<ReturnType<Runtime[Name]>>;
};

/** The runtime of a Playwright page. Every method returns a promise. */
export interface PageAgent
  extends Awaitable<Read | 'subscribe'>, Pick<Runtime, 'trigger' | 'fill' | 'submit' | 'scroll' | 'run'> {}

/** `confirm` and `allow` run in the test's process, and stand in for the page's own. */
export type PageAgentOptions = Omit<RuntimeOptions, 'onCustomAttribute' | 'text'>;

/** Drives a Playwright page by its contract, across page loads. A page with no runtime is given one. */
export function createAgent(page: Page, options: PageAgentOptions = {}): PageAgent {
  if (typeof page?.mainFrame !== 'function') {
    throw new TypeError("createAgent from '@cortexui/testing/playwright' needs a page: createAgent(page).");
  }
  const { confirm, allow, customAttributes, customRoles, discover } = options;
  const script = readFileSync(createRequire(import.meta.url).resolve('@cortexui/runtime/script.js'), 'utf8');
  const sink = `__cortexui_${randomUUID()}`;
  const remote = createRemote(page, script, { sink, options: { customAttributes, customRoles, discover } });
  const inTurn = createTurns();

  const read =
    <Name extends Read>(name: Name) =>
    (...input: Parameters<Runtime[Name]>) =>
      remote.withBridge((bridge) =>
        bridge.evaluate(
          ({ getRuntime }, call) => Reflect.apply(getRuntime()[call.name], undefined, call.input) as unknown,
          { name, input },
        ),
      ) as Promise<ReturnType<Runtime[Name]>>;

  async function run(steps: readonly Step[], call?: CallOptions) {
    const { timeout, signal } = call ?? {};
    const key = inspect(steps, { depth: null, maxArrayLength: null, maxStringLength: null });
    return [await inTurn(key, signal, () => remote.run(steps, { timeout, signal, confirm, allow }))].flat();
  }
  const runOne = async (step: Step, call?: CallOptions) => (await run([step], call))[0] as Outcome;

  const listeners = new Set<(event: RuntimeEvent) => void>();
  let forwarding: Promise<void> | undefined;
  async function forwardEvents() {
    await page.exposeFunction(sink, (event: RuntimeEvent) =>
      listeners.forEach((listener) => listener(event)),
    );
    // Any read connects the page's runtime to the sink. It fails only if there is no document.
    page.on('domcontentloaded', () => void read('getRecentEvents')().catch(() => undefined));
    await read('getRecentEvents')();
  }

  return {
    getScreenContext: read('getScreenContext'),
    getAvailableActions: read('getAvailableActions'),
    getFormSchema: read('getFormSchema'),
    getVisibleEntities: read('getVisibleEntities'),
    getRecentEvents: read('getRecentEvents'),
    snapshot: read('snapshot'),
    async subscribe(listener) {
      const subscription: typeof listener = (event) => listener(event);
      listeners.add(subscription);
      await (forwarding ??= forwardEvents());
      return () => void listeners.delete(subscription);
    },
    trigger: (trigger, call) => runOne({ trigger }, call),
    fill: (fill, values, call) => runOne({ fill, values }, call),
    submit: (submit, values, call) => runOne({ submit, values: values ?? undefined }, call),
    scroll: (scroll, call) => runOne({ scroll: scroll ?? null }, call),
    run,
  };
}
