import type { FieldValue } from '@cortexui/contract';
import type { Safety, WithCustomAttributes } from './reading.js';
import type { Snapshot } from './snapshot.js';

/** What tells a control from others of the same name. */
interface Place {
  entityId?: string | number | undefined;
  section?: string | undefined;
}

/** An id or an action name. If several controls match, give an action name or a label with its record or section. */
export type Target = string | (Place & { action: string }) | (Place & { label: string; action?: undefined });

/** Values by field name, id or label. */
export type Values = Record<string, unknown>;

/** One step of `run`. */
export type Step =
  | { trigger: Target }
  | { fill: string | null; values: Values }
  | { submit: string; values?: Values | undefined }
  | { scroll: string | null };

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
   * `success`: the page said so, and nothing contradicts it. `error`: the page showed a failure. `triggered`: it ran,
   * with no proof of how it ended. `pending`: it is still running, so do not retry. `refused`: nothing was triggered
   * or submitted, though the fields in `written` did change.
   */
  status: 'success' | 'error' | 'triggered' | 'pending' | 'refused';
  /** Why it was refused, or the code of the `ActionError` that it failed with. */
  code?: RefusalCode | (string & {});
  message?: string;
  /** A message for each field at fault, by field name. */
  fields?: Record<string, string>;
  /** What the handler gave to `respond`. */
  data?: unknown;
  /** The fields that a step changed before it was refused. */
  written?: string[];
  /** True if a person said yes to the step. */
  confirmed?: boolean;
  changes?: Changes;
  /** On the last outcome of a tool: what `read_page` would now show that the caller has not seen. */
  view?: Partial<Snapshot>;
}

/** What an agent is about to do, as `confirm` and `allow` see it. */
export interface GuardRequest extends Safety, WithCustomAttributes {
  type: 'trigger' | 'fill' | 'submit' | 'scroll';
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
