import { installCortexUIRuntime, type Runtime, type RuntimeOptions } from '@cortexui/runtime';
import { controlsOf } from '@cortexui/runtime/internal';
import { outsideAct } from './outsideAct.js';

let removeLastOptions: (() => void) | undefined;

/**
 * The runtime, for a test under Testing Library: its calls cause no `act()` warning. Each agent starts with no
 * events and no options of an earlier one, and its options win over those of a `CortexProvider`.
 */
export function createAgent(options: RuntimeOptions = {}): Runtime {
  if (typeof window === 'undefined') {
    throw new Error("createAgent needs a DOM. Run this test with environment: 'jsdom', or in a browser.");
  }

  // A provider may mount or unmount between two calls, which installs a runtime or overrides options.
  function current() {
    const runtime = installCortexUIRuntime(window);
    removeLastOptions?.();
    removeLastOptions = controlsOf(runtime).addOptions(options);
    return runtime;
  }
  const act = <Result>(call: (runtime: Runtime) => Promise<Result>) => outsideAct(() => call(current()));

  controlsOf(current()).forget();
  return {
    getScreenContext: () => current().getScreenContext(),
    getAvailableActions: () => current().getAvailableActions(),
    getFormSchema: (id) => current().getFormSchema(id),
    getVisibleEntities: () => current().getVisibleEntities(),
    getRecentEvents: () => current().getRecentEvents(),
    subscribe: (listener) => current().subscribe(listener),
    snapshot: (view) => current().snapshot(view),
    trigger: (...input) => act((runtime) => runtime.trigger(...input)),
    fill: (...input) => act((runtime) => runtime.fill(...input)),
    submit: (...input) => act((runtime) => runtime.submit(...input)),
    scroll: (...input) => act((runtime) => runtime.scroll(...input)),
    run: (...input) => act((runtime) => runtime.run(...input)),
    uninstall: () => window.__CORTEX_UI__?.uninstall(),
  };
}
