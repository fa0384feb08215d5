import type { GuardHook, GuardRequest, Runtime, RuntimeEvent, RuntimeOptions, Step } from '@cortexui/runtime';
import type { Controls, ForServer } from '@cortexui/runtime/internal';
import type { PackedStep } from './packStep.js';

export type HookName = 'confirm' | 'allow';

export interface BridgeSettings {
  /** A document of any other origin is left untouched, and links to one are not followed. */
  origin?: string | undefined;
  options?: Pick<RuntimeOptions, 'customAttributes' | 'customRoles' | 'discover'> | undefined;
  /** The name of a function on `window` that gets every event, once it exists. */
  sink?: string | undefined;
}

/** What the script file puts on `window.CortexUI`. */
interface Library extends Record<symbol, ForServer> {
  installCortexUIRuntime: (window: Window) => Runtime;
}

export type Bridge = ReturnType<typeof createBridge>;

/** An expression that makes a bridge in a page. `script` is the text of the runtime's script file. */
export const writeBridge = (script: string, settings: BridgeSettings): string =>
  `(${createBridge.toString()})(() => {${script}\n}, ${JSON.stringify(settings)})`;

/**
 * The half of a remote runtime that lives in the page. It is sent there as text, so it may use nothing from
 * outside its own body. `runScript` runs the runtime's script file.
 */
function createBridge(runScript: () => void, { origin, options, sink }: BridgeSettings) {
  const globals = window as unknown as Record<string, unknown>;
  const controlsOf = (runtime: Runtime) => Reflect.get(runtime, Symbol.for('cortexui.controls')) as Controls;
  let library: Library | undefined;
  let prepared: Runtime | undefined;
  let forwarded: Runtime | undefined;

  /** The script installs a runtime only where there is none. Its global is not left behind. */
  function getLibrary(): Library {
    if (library) return library;
    const own = globals.CortexUI;
    runScript();
    library = globals.CortexUI as Library;
    if (own === undefined) delete globals.CortexUI;
    else globals.CortexUI = own;
    return library;
  }

  /** Looked up each time: a provider may come or go. */
  function getRuntime(): Runtime {
    const runtime = window.__CORTEX_UI__ ?? getLibrary().installCortexUIRuntime(window);
    if (options && prepared !== runtime) controlsOf(runtime).addOptions(options);
    prepared = runtime;
    const forward = sink && (globals[sink] as ((event: RuntimeEvent) => void) | undefined);
    if (forward && forwarded !== runtime) (forwarded = runtime).subscribe(forward);
    return runtime;
  }

  /** Takes the page's secrets out of a text. A page with no runtime gets one only for this: its own may yet come. */
  function redact(text: string): string {
    const own = top?.__CORTEX_UI__ ?? window.__CORTEX_UI__;
    const runtime = own ?? getRuntime();
    try {
      return controlsOf(runtime).redact(text);
    } finally {
      if (!own) runtime.uninstall();
    }
  }

  function unpack({ step, files }: PackedStep): Step {
    if (files.length === 0 || !('values' in step)) return step;
    const values = new Map(Object.entries(step.values ?? {}));
    for (const { key, index, base64, name, ...facts } of files) {
      const file = new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name, facts);
      if (index === undefined) values.set(key, file);
      else (values.get(key) as unknown[])[index] = file;
    }
    return { ...step, values: Object.fromEntries(values) };
  }

  function prepareStep(step: PackedStep, hooks: HookName[], timeout: number) {
    const lifetime = new AbortController();
    const { signal } = lifetime;
    const defer = <Value>() => {
      let resolve!: (value: Value) => void;
      return { promise: new Promise<Value>((settle) => (resolve = settle)), resolve };
    };
    const heard = defer<void>();
    const started = defer<boolean>();
    let question = defer<{ hook: HookName; request: GuardRequest } | undefined>();
    let answer = defer<boolean | string>();
    let isLeaving = false;
    let stoppedLink: string | undefined;

    const askOutside =
      (hook: HookName): GuardHook =>
      async (request) => {
        answer = defer();
        question.resolve({ hook, request });
        const said = await answer.promise;
        if (typeof said === 'string') throw new Error(said);
        return said;
      };

    function stopForeignLink(event: Event) {
      const path = event.composedPath().filter((node) => node instanceof Element);
      const link = path.find((element) => element instanceof HTMLAnchorElement && element.href);
      if (!link || !path.some((element) => element.hasAttribute('data-ai-agent-active'))) return;
      const to = link as HTMLAnchorElement;
      if (to.origin === origin || /^(javascript|data):$/.test(to.protocol)) return;
      stoppedLink = to.host || to.protocol;
      event.preventDefault();
      event.stopImmediatePropagation();
    }

    return {
      /**
       * Whether the control was activated. The step waits until Node has asked, so that a page load cannot lose the
       * answer.
       */
      started() {
        heard.resolve();
        return started.promise;
      },
      nextQuestion: () => question.promise,
      /** A text is the message of a hook that threw. */
      answer(said: boolean | string) {
        if (!signal.aborted) question = defer();
        answer.resolve(said);
      },
      abort: () => lifetime.abort(),
      async run() {
        await heard.promise;
        const runtime = getRuntime();
        const removeHooks = controlsOf(runtime).addOptions(
          Object.fromEntries(hooks.map((hook) => [hook, askOutside(hook)])),
        );
        const unsubscribe = runtime.subscribe(({ type, source }) => {
          if (source === 'agent' && /^(action_triggered|form_submitted)$/.test(type)) started.resolve(true);
        });
        addEventListener('beforeunload', () => (isLeaving = true), { signal });
        if (origin) addEventListener('click', stopForeignLink, { signal, capture: true });
        try {
          const [outcome] = await runtime.run([unpack(step)], { timeout, signal });
          return { outcome, isLeaving, stoppedLink };
        } finally {
          removeHooks();
          unsubscribe();
          lifetime.abort();
          started.resolve(false);
          question.resolve(undefined);
        }
      },
    };
  }

  const getServing = (): ForServer => getLibrary()[Symbol.for('cortexui.server')]!;

  /** Resolves when the tools may have changed since it last did. */
  let changed: Promise<void> | undefined;
  let onChange: (() => void) | undefined;
  async function nextChange() {
    if (!changed) getServing().watchScreen(window, new AbortController().signal, () => onChange?.());
    else await changed;
    changed = new Promise((resolve) => (onChange = resolve));
  }

  return {
    getOrigin: () => location.origin,
    /** An app may render, and fetch its first data, some time after its document has loaded. */
    isReady: () =>
      document.readyState === 'complete' &&
      document.querySelector(
        `[data-ai-role],[data-ai-action],[axag-intent]${options?.discover ? ',a,button,input' : ''}`,
      ) !== null &&
      !document.querySelector(
        '[aria-busy=true]:is(main,table,[role=grid]),[data-ai-state=loading]:is([data-ai-role=screen],[data-ai-role=section],[data-ai-role=table])',
      ),
    /** Server HTML shows its contract before the app's scripts have attached their handlers and their policy. */
    mayYetStart: () =>
      !window.__CORTEX_UI__ && document.querySelector('script[src],script[type=module]') !== null,
    /** Safari cannot tell. */
    untilIdle: () =>
      new Promise<void>((resolve) =>
        typeof requestIdleCallback === 'function' ? requestIdleCallback(() => resolve()) : resolve(),
      ),
    getRuntime,
    getServing,
    redact,
    prepareStep,
    nextChange,
  };
}
