import type { Action, CallOptions, Outcome, Runtime, RuntimeOptions } from './types.js';
import type { Settings } from './session.js';

/** A registered symbol, so that the script file and a bundled copy can share one runtime. */
export const CONTROLS = /* @__PURE__ */ Symbol.for('cortexui.controls');

/** The options of a call that CortexUI makes itself. */
export interface OwnCallOptions extends CallOptions {
  /** Called with the outcome of each step that does not end the call. */
  onStep?: ((outcome: Outcome) => void) | undefined;
}

/** What CortexUI's own packages need of a runtime, beyond its public methods. */
export interface Controls {
  window: Window & typeof globalThis;
  /** Aborts on uninstall. */
  signal: AbortSignal;
  /** Forgets events, secrets and rate-limit counts, as between two tests. */
  forget: () => void;
  /** Takes the secrets out of what the page said outside its DOM, as in a native dialog. */
  redact: (text: string) => string;
  /** The actions behind closed controls, which `getAvailableActions` does not list. */
  getRevealedActions: () => Action[];
  getOptions: () => Settings;
  /** Adds options that override the present ones. Returns a function that removes them. */
  addOptions: (options: RuntimeOptions) => () => void;
}

export function controlsOf(runtime: Runtime): Controls {
  const controls = (runtime as { [CONTROLS]?: Controls } | undefined)?.[CONTROLS];
  if (!controls)
    throw new TypeError('This is not a CortexUI runtime. Pass what installCortexUIRuntime returned.');
  return controls;
}
