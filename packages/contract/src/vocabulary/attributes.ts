/**
 * Every attribute of the contract, by its camelCase key: `entityId` is `data-ai-entity-id`.
 * A value is the kind of text that the attribute holds, or the list of words that it allows.
 */
export const attributes = {
  /** What the element is to an agent. */
  role: ['action', 'field', 'form', 'table', 'modal', 'nav-item', 'status', 'screen', 'section'],
  /** A stable id, unique among what is visible. Never a generated or random value. */
  id: 'text',
  /** The operation's name, such as `save-profile`. Many elements may share one. */
  action: 'text',
  /** What the element is doing now. */
  state: ['idle', 'loading', 'success', 'error', 'disabled', 'expanded', 'selected'],
  /** How the last run ended: `success` or `error:<message>`. */
  result: 'result',
  /** The name that agents read, in place of the accessible name. */
  label: 'text',
  /** What the element does or holds, in a sentence. */
  description: 'text',
  /** Why the element is disabled, and what would enable it. */
  disabledReason: 'text',
  /** The name of the page. */
  screen: 'text',
  /** The name of a region of the page. Inherited. */
  section: 'text',
  /** The type of the record, such as `order`. Inherited. */
  entity: 'text',
  /** The id of the record. Inherited, unless `entity` names another type. */
  entityId: 'exact',
  /** The kind of value that a field takes. */
  fieldType: [
    'text',
    'email',
    'password',
    'number',
    'tel',
    'url',
    'search',
    'date',
    'datetime',
    'time',
    'select',
    'multiselect',
    'checkbox',
    'radio',
    'textarea',
    'file',
    'list',
  ],
  /** A hint at the meaning of a field's value, such as `currency`. */
  fieldFormat: 'text',
  /** The name of a field that has no native control to carry one. */
  fieldName: 'text',
  /** The choices of a field that has no native options. */
  fieldOptions: 'options',
  /** Whether a field must have a value. */
  required: 'boolean',
  /** The machine value behind formatted text. */
  value: 'exact',
  /** The true number of rows, on a table that renders only some of them. */
  totalRows: 'count',
  /** The actions behind a closed control, such as a menu's items. */
  reveals: 'actions',
  /** The kind of effect that an action has. An agent needs a person for `delete`. */
  actionType: ['read', 'create', 'mutate', 'delete', 'navigate'],
  /** How much harm an action can do. An agent needs a person for `high` and `critical`. */
  risk: ['none', 'low', 'medium', 'high', 'critical'],
  /** Whether an agent needs a person's yes, whatever the risk. */
  confirmationRequired: 'boolean',
  /** Whether an agent needs a yes from the app's `allow` policy. */
  approvalRequired: 'boolean',
  /** Whether running the action twice is the same as running it once. */
  idempotent: 'boolean',
  /** The roles that may approve the action. */
  approvalRoles: 'list',
  /** The roles that may run the action, passed to the app's `allow` policy. Inherited. */
  requiredRoles: 'list',
  /** What else happens when the action runs. Shown to the person who confirms it. */
  sideEffects: 'list',
  /** What must hold before the action runs. */
  preconditions: 'list',
  /** What holds after the action succeeds. */
  postconditions: 'list',
  /** Whose data the action reaches, such as `user` or `tenant`. Inherited. */
  scope: 'text',
  /** How often an agent may run the action, such as `5/minute`. */
  rateLimit: 'rate',
  /** Agents can write the value but never read it. */
  sensitive: 'boolean',
  /** This subtree does not exist for agents. */
  hidden: 'boolean',
} as const;

export type AttributeKey = keyof typeof attributes;

export const PREFIX = 'data-ai-';

/** Turns `entityId` into `data-ai-entity-id`. */
export function attributeName(key: string): string {
  return PREFIX + key.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** Turns `data-ai-entity-id`, or `entity-id`, into `entityId`. */
export function attributeKey(name: string): string {
  return name.replace(PREFIX, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function isAttributeKey(key: string): key is AttributeKey {
  return Object.hasOwn(attributes, key);
}
