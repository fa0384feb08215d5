import type { CustomAttribute } from '@cortexui/contract';
import type { CallOptions, GuardHook, Outcome, Step, Target, Values } from './acting.js';
import type { Action, FormSchema, RuntimeEvent, ScreenContext, VisibleEntity } from './reading.js';
import type { Snapshot, SnapshotOptions } from './snapshot.js';

/** The options of `installCortexUIRuntime`. */
export interface RuntimeOptions {
  /** Your own `data-ai-*` attributes, to show on descriptors and events. */
  customAttributes?: readonly (string | CustomAttribute)[] | undefined;
  /** Called as a read meets a registered custom attribute. If it throws, the read goes on. */
  onCustomAttribute?: ((element: Element, name: string, value: string) => void) | undefined;
  /** Further valid values of `data-ai-role`. */
  customRoles?: readonly string[] | undefined;
  /**
   * `false` keeps the page's prose out of every snapshot, and so from the agent tools.
   * @default true
   */
  text?: boolean | undefined;
  /**
   * Also lists and operates controls that have no annotation. Such a button, menu item or submit needs a person, unless
   * it only opens or selects something. `{ confirm: false }` lifts that.
   * @default false
   */
  discover?: boolean | { confirm?: boolean | undefined } | undefined;
  /** Asks a person. Without it, whatever needs a person is refused. */
  confirm?: GuardHook | undefined;
  /** The app's policy, asked before every step that an agent takes. */
  allow?: GuardHook | undefined;
}

/** Reads and operates the page. Reads are synchronous plain JSON. Calls run one at a time and never throw. */
export interface Runtime {
  /** The screen, its record and its sections. */
  getScreenContext(): ScreenContext;
  /** Every action that a person could use now, in document order. */
  getAvailableActions(): Action[];
  /** A form by its id or its action name, or `null` if none is available. */
  getFormSchema(id: string): FormSchema | null;
  /** Each record on the screen, once. */
  getVisibleEntities(): VisibleEntity[];
  /** The last 200 events, oldest first. */
  getRecentEvents(): RuntimeEvent[];
  /** Calls the listener with each new event. Returns how to stop. */
  subscribe(listener: (event: RuntimeEvent) => void): () => void;
  /** The whole screen, compact and bounded. */
  snapshot(options?: SnapshotOptions): Snapshot;
  /** Activates an action or a navigation item, and waits for its outcome. */
  trigger(target: Target, options?: CallOptions): Promise<Outcome>;
  /** Writes values and reads each back. `formId` is `null` for fields outside any form. */
  fill(formId: string | null, values: Values, options?: CallOptions): Promise<Outcome>;
  /** Fills, validates, submits, and waits for the outcome. */
  submit(formId: string, values?: Values, options?: CallOptions): Promise<Outcome>;
  /** Brings in more of a table, a section or a list of records, or with `null` of the page. It says when there is no more. */
  scroll(id: string | null, options?: CallOptions): Promise<Outcome>;
  /** Takes steps in order, and stops at the first that does not succeed or trigger. */
  run(steps: readonly Step[], options?: CallOptions): Promise<Outcome[]>;
  /** Removes the runtime and every trace of it. */
  uninstall(): void;
}

declare global {
  interface Window {
    /** The runtime, once `installCortexUIRuntime` or `CortexProvider` has installed it. */
    __CORTEX_UI__: Runtime;
  }
}
