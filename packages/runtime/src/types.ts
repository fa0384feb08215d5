import type {
  ActionType,
  CustomAttribute,
  FieldOption,
  FieldType,
  FieldValue,
  Risk,
  State,
} from '@cortexui/contract';

/** Registered custom attributes, by camelCase key: `data-ai-approval-state` gives `approvalState`. */
interface WithCustomAttributes {
  [customAttribute: string]: unknown;
}

/** What an operation declares about its effects and its guard. Each is absent unless the page says it. */
export interface Safety {
  actionType?: ActionType;
  risk?: Risk;
  /** True whenever an agent needs a person's yes, for whatever reason. */
  confirmationRequired?: boolean;
  approvalRequired?: boolean;
  approvalRoles?: string[];
  requiredRoles?: string[];
  idempotent?: boolean;
  sideEffects?: string[];
  preconditions?: string[];
  postconditions?: string[];
  scope?: string;
  rateLimit?: string;
}

/** Something on the page that can be triggered. */
export interface Action extends Safety, WithCustomAttributes {
  id: string;
  action: string;
  state: State;
  /** The nearest section. */
  section: string | null;
  /** `data-ai-label`, or else the accessible name. */
  label: string;
  entity?: string;
  entityId?: string;
  description?: string;
  /** How its last run ended. */
  result?: string;
  disabledReason?: string;
}

/** Where the user is. */
export interface ScreenContext {
  screen: string;
  entity: string | null;
  entityId: string | null;
  sections: string[];
}

/** A record that the page shows. */
export interface VisibleEntity {
  entity: string;
  entityId: string;
  section: string | null;
}

/** One input of a form. */
export interface Field extends Safety, WithCustomAttributes {
  id: string;
  name: string;
  type: FieldType;
  required: boolean;
  label: string;
  /** `[redacted]` if the field is sensitive. */
  value: FieldValue;
  state: State;
  error?: string;
  description?: string;
  format?: string;
  options?: FieldOption[];
  min?: number | string;
  max?: number | string;
  step?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  sensitive?: boolean;
  readOnly?: boolean;
  entity?: string;
  entityId?: string;
}

/** A form and what it takes. Its guard is the stricter of its own and its submit button's. */
export interface FormSchema extends Safety, WithCustomAttributes {
  id: string;
  /** The name of the operation, from the form or else from its submit button. */
  action: string | null;
  state: State;
  /** The id of the submit button, for `trigger`. */
  submitAction: string | null;
  fields: Field[];
  description?: string;
  entity?: string;
  entityId?: string;
}

/** Something that a person or an agent did. It never holds a field's value. */
export interface RuntimeEvent extends WithCustomAttributes {
  type:
    | 'action_triggered'
    | 'action_completed'
    | 'action_failed'
    | 'action_refused'
    | 'form_submitted'
    | 'field_updated';
  /** Milliseconds since 1970. */
  timestamp: number;
  source: 'user' | 'agent';
  actionId?: string;
  action?: string;
  formId?: string;
  fieldId?: string;
  entity?: string;
  entityId?: string;
  /** `success`, `error`, or the code of a refusal. */
  result?: string;
  message?: string;
}

/** Which part of the screen a snapshot shows. */
export interface SnapshotOptions {
  /** Only what lies in this section. */
  section?: string | undefined;
  /** Only what has this text, in any letter case. */
  query?: string | undefined;
  /** How many rows of each table, and how many actions, to skip. */
  offset?: number | undefined;
  /** The most rows of each table, and the most actions, to show. Giving it raises the 16 kB bound to 1 MB. */
  limit?: number | undefined;
}

/** An action in a snapshot. What is left out has its default: `id` equals `action`, and `state` is `idle`. */
export interface SnapshotAction extends WithCustomAttributes {
  action: string;
  id?: string;
  label?: string;
  state?: State;
  section?: string;
  entity?: string;
  entityId?: string;
  description?: string;
  disabledReason?: string;
  confirmationRequired?: boolean;
}

/** A row of a table in a snapshot. */
export interface SnapshotRow {
  /** The record id, for `entityId`. */
  id?: string;
  cells: string[];
  /** The row actions that are not idle on this row: a state, `disabled: <reason>`, or `absent`. */
  states?: Record<string, string>;
}

/** A table in a snapshot. */
export interface SnapshotTable {
  id: string;
  entity?: string;
  state?: State;
  columns: string[];
  /** What can be done to a row: trigger `{ action, entityId: row.id }`. */
  rowActions?: SnapshotAction[];
  /** The true number of rows, shown or not. */
  totalRows: number;
  rows: SnapshotRow[];
}

/** A field in a snapshot. What is left out is false, empty or idle. */
export type SnapshotField = Pick<Field, 'name' | 'type'> & Partial<Field>;

/** The screen, compact and bounded. Parts that would be empty are left out. */
export interface Snapshot {
  screen: string;
  title?: string;
  entity?: string;
  entityId?: string;
  sections?: string[];
  /** The open modal. Everything else in the snapshot lies inside it. */
  modal?: { id: string; label: string; text?: string };
  statuses?: { message: string; id?: string; state?: State }[];
  /** Text that the page wrote for agents. */
  notes?: string[];
  /** Machine values outside tables and fields, such as prices and times. */
  values?: { value: string; label?: string; text?: string }[];
  navigation?: { id: string; label?: string; current?: boolean }[];
  forms?: (Omit<Partial<FormSchema>, 'id' | 'fields'> & { id: string; fields: SnapshotField[] })[];
  /** Fields outside any form, for `fill(null, values)`. */
  fields?: SnapshotField[];
  actions?: SnapshotAction[];
  tables?: SnapshotTable[];
  /** What was left out, and how to get at it. */
  omitted?: string[];
}

/** An id, an action name, or a name with what tells it from its twins. */
export type Target =
  string | { action: string; entityId?: string | number | undefined; section?: string | undefined };

/** Values by field name or field id. */
export type Values = Record<string, unknown>;

/** One step of `run`. */
export type Step =
  | { trigger: Target }
  | { fill: string | null; values: Values }
  | { submit: string; values?: Values | undefined };

/** The last argument of every acting method. */
export interface CallOptions {
  /**
   * How long to wait for an outcome, in milliseconds. Time that a person takes to decide does not count.
   * @default 10000
   */
  timeout?: number | undefined;
  /** Refuses the call if it has not run yet, and otherwise stops waiting for it. */
  signal?: AbortSignal | undefined;
}

/** Why a call did not run. */
export type RefusalCode =
  | 'not-found'
  | 'ambiguous'
  | 'unavailable'
  | 'busy'
  | 'invalid-input'
  | 'confirmation-required'
  | 'declined'
  | 'not-allowed'
  | 'rate-limited'
  | 'stale'
  | 'aborted';

/** What a call changed on the screen. */
export interface Changes {
  screen?: string;
  /** The id of the record that the screen is now about. */
  entityId?: string;
  modalOpened?: string;
  modalClosed?: string;
  /** New status messages. */
  statuses?: string[];
  /** The names of newly available actions. */
  actions?: string[];
  /** How many more statuses and actions there were than are listed. */
  omitted?: number;
}

/** How a call ended. */
export interface Outcome {
  /**
   * `success` and `error`: the page said so. `triggered`: it ran, and the page declared no outcome.
   * `pending`: it is still running, so do not retry. `refused`: it did not run.
   */
  status: 'success' | 'error' | 'triggered' | 'pending' | 'refused';
  /** Why it was refused, or the code of the `ActionError` that it failed with. */
  code?: RefusalCode | (string & {});
  message?: string;
  /** A message for each field at fault, by field name. */
  fields?: Record<string, string>;
  /** What the handler gave to `respond`. */
  data?: unknown;
  changes?: Changes;
}

/** What an agent is about to do, as `confirm` and `allow` see it. */
export interface GuardRequest extends Safety, WithCustomAttributes {
  type: 'trigger' | 'fill' | 'submit';
  /** The id of the action, or of the form or field. */
  id: string;
  action: string | null;
  label: string;
  description?: string;
  section: string | null;
  entity?: string;
  entityId?: string;
  formId?: string;
  /** What will be written or submitted, by field name. Sensitive values read `[redacted]`. */
  values?: Record<string, FieldValue>;
  /** The label of each field in `values`. */
  labels?: Record<string, string>;
}

/** Decides a request. `signal` aborts when the answer is no longer wanted. */
export type GuardHook = (
  request: GuardRequest,
  context: { signal: AbortSignal },
) => boolean | Promise<boolean>;

/** The options of `installCortexUIRuntime`. */
export interface RuntimeOptions {
  /** Your own `data-ai-*` attributes, to show on descriptors and events. */
  customAttributes?: readonly (string | CustomAttribute)[] | undefined;
  /** Called as a read meets a registered custom attribute. If it throws, the read goes on. */
  onCustomAttribute?: ((element: Element, name: string, value: string) => void) | undefined;
  /** Further valid values of `data-ai-role`. */
  customRoles?: readonly string[] | undefined;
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
