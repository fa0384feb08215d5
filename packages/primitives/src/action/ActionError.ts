/** What an `ActionError` says, beyond its code. */
export interface ActionErrorOptions extends ErrorOptions {
  /** Shown to people and given to agents. The code stands in when there is none. */
  message?: string | undefined;
  /** A message for each field at fault, by field name. */
  fields?: Record<string, string> | undefined;
}

/** Throw it from `onAction` to fail with a stable code and, in a form, with a message for each field. */
export class ActionError extends Error {
  override name = 'ActionError';
  /** A stable name for the failure, such as `card-declined`. */
  declare readonly code: string;
  /** A message for each field at fault, by field name. */
  declare readonly fields: Record<string, string> | undefined;

  constructor(code: string, options: ActionErrorOptions = {}) {
    super(options.message ?? code, options);
    this.code = code;
    this.fields = options.fields;
  }
}
