import type { ActionType, FieldOption, FieldType, FieldValue, Risk, State } from '@cortexui/contract';

/** Registered custom attributes, by camelCase key: `data-ai-approval-state` gives `approvalState`. */
export interface WithCustomAttributes {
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
  /** True if it has no annotation, and was found by `discover`. */
  discovered?: boolean;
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
  /** For a `list`, whose value is its number of rows: the fields of one row, by their names in it. */
  row?: Field[];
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
