import { createRunner } from './runner.js';
import { listenToPage } from './events/listen.js';
import { redactor } from './read/secrets.js';
import { trackPasswords } from './read/sensitive.js';
import { availableActions, revealedActions } from './read/actions.js';
import { formSchema } from './read/forms.js';
import { readForAgents } from './read/discover/discover.js';
import type { Page } from './read/page.js';
import { screenContext, visibleEntities } from './read/screen.js';
import { snapshot } from './read/snapshot/snapshot.js';
import type { CallOptions, Outcome, Runtime, RuntimeOptions, Step } from './core/types.js';
import { CONTROLS, controlsOf, type Controls } from './core/controls.js';
import { mergeOptions, type Session } from './core/session.js';

function createRuntime(window: Session['window']): Runtime {
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const layers = new Set<RuntimeOptions>();
  const session: Session = {
    window,
    signal,
    settings: mergeOptions(layers),
    events: [],
    listeners: new Set(),
    wasPassword: trackPasswords(window, signal),
    secrets: new Set(),
    runs: new Map(),
  };
  listenToPage(session);

  const run = createRunner(session);
  const runOne = async (step: Step, options?: CallOptions) => (await run([step], options))[0] as Outcome;
  const read = <Result>(reader: (page: Page) => Result) => {
    const page = readForAgents(session);
    return redactor(page)(reader(page));
  };

  const runtime: Runtime = {
    getScreenContext: () => screenContext(readForAgents(session)),
    getAvailableActions: () => read(availableActions),
    getFormSchema: (id) => read((page) => formSchema(page, id)),
    getVisibleEntities: () => visibleEntities(readForAgents(session)),
    getRecentEvents: () => session.events.map((event) => ({ ...event })),
    subscribe(listener) {
      const subscription: typeof listener = (event) => listener(event);
      session.listeners.add(subscription);
      return () => void session.listeners.delete(subscription);
    },
    snapshot: (options) => snapshot(readForAgents(session), options ?? {}),
    trigger: (target, options) => runOne({ trigger: target }, options),
    fill: (formId, values, options) => runOne({ fill: formId, values }, options),
    submit: (formId, values, options) => runOne({ submit: formId, values: values ?? undefined }, options),
    scroll: (id, options) => runOne({ scroll: id ?? null }, options),
    run,
    uninstall() {
      lifetime.abort();
      controls.forget();
      session.listeners.clear();
      if (window.__CORTEX_UI__ === runtime) Reflect.deleteProperty(window, '__CORTEX_UI__');
    },
  };

  const controls: Controls = {
    window,
    signal,
    forget() {
      session.events.length = 0;
      session.secrets.clear();
      session.runs.clear();
    },
    redact: (text) => read(() => text),
    getRevealedActions: () => read(revealedActions),
    getOptions: () => session.settings,
    addOptions(options) {
      const layer = { ...options };
      session.settings = mergeOptions(layers.add(layer));
      return () => {
        layers.delete(layer);
        session.settings = mergeOptions(layers);
      };
    },
  };
  return Object.defineProperty(runtime, CONTROLS, { value: controls });
}

/** Installs the runtime as `window.__CORTEX_UI__`. A second call returns the same one, and merges the options. */
export function installCortexUIRuntime(window: Window, options?: RuntimeOptions): Runtime {
  if (!window?.document) {
    throw new TypeError(
      'installCortexUIRuntime needs a window. Call it in the browser: installCortexUIRuntime(window).',
    );
  }
  const runtime = (window.__CORTEX_UI__ ??= createRuntime(window as Session['window']));
  if (options) controlsOf(runtime).addOptions(options);
  return runtime;
}
