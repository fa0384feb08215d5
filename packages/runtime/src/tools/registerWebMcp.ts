import { controlsOf } from '../core/controls.js';
import type { Runtime } from '../core/types.js';
import { execute } from './execute.js';
import { screenTools } from './getTools.js';
import { describeTool, type Tool, type ToolSpec } from './tool.js';
import { untilLeaving } from './untilLeaving.js';
import { watchScreen } from './watchScreen.js';

interface ModelContext {
  registerTool: (tool: Tool, options: { signal: AbortSignal }) => unknown;
}

interface Host {
  modelContext?: ModelContext;
}

/** However many callers ask, each tool of a runtime is registered once. */
const registrations = /* @__PURE__ */ new WeakMap<object, { users: Set<object>; stop: () => void }>();

function keepRegistered(runtime: Runtime, context: ModelContext): () => void {
  const { window, signal: installed } = controlsOf(runtime);
  const lifetime = new AbortController();
  /** By their JSON, so that only a tool that changed is registered again. */
  const registered = new Map<string, AbortController>();
  let calls = 0;

  async function call(spec: ToolSpec, input: unknown, signal: AbortSignal | undefined) {
    calls++;
    try {
      return await execute(
        runtime,
        spec,
        input,
        { signal },
        { caller: lifetime, around: (act) => untilLeaving(runtime, signal, act) },
      );
    } finally {
      calls--;
      refresh(0);
    }
  }

  async function register(spec: ToolSpec, signal: AbortSignal) {
    const tool: Tool = {
      ...describeTool(spec),
      execute: (input, options) => call(spec, input, options?.signal),
    };
    try {
      await context.registerTool(tool, { signal });
    } catch (error) {
      // The browser itself registers a form that has a `toolname`.
      if (!signal.aborted && !window.document.querySelector(`form[toolname="${tool.name}"]`))
        console.warn(`The WebMCP tool ${tool.name} was not registered; act still reaches it.`, error);
    }
  }

  function keepOnly(tools: ToolSpec[]) {
    const wanted = new Map(tools.map((tool) => [JSON.stringify(describeTool(tool)), tool]));
    for (const [key, controller] of registered) {
      if (!wanted.has(key) && registered.delete(key)) controller.abort();
    }
    for (const [key, tool] of wanted) {
      if (registered.has(key)) continue;
      const controller = new AbortController();
      registered.set(key, controller);
      void register(tool, controller.signal);
    }
  }

  // Do not update the list during a call: the guard's dialog would empty it, and a polyfill would drop the call.
  const refresh = watchScreen(window, lifetime.signal, () => calls === 0 && keepOnly(screenTools(runtime)));
  const stop = () => {
    installed.removeEventListener('abort', stop);
    lifetime.abort();
    keepOnly([]);
  };
  installed.addEventListener('abort', stop);
  return stop;
}

/** Offers the screen's tools to the browser's agent, and keeps them current. Without WebMCP it does nothing. Returns its undo. */
export function registerWebMcp(runtime: Runtime): () => void {
  const controls = controlsOf(runtime);
  const { window, signal } = controls;
  const context = (window.document as Host).modelContext ?? (window.navigator as Host).modelContext;
  if (!context?.registerTool || signal.aborted) return () => {};

  const registration = registrations.get(controls) ?? {
    users: new Set(),
    stop: keepRegistered(runtime, context),
  };
  registrations.set(controls, registration);
  const undo = () => {
    if (!registration.users.delete(undo) || registration.users.size > 0) return;
    registrations.delete(controls);
    registration.stop();
  };
  registration.users.add(undo);
  return undo;
}
