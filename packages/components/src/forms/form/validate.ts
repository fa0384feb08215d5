import { controlsOf } from './controls.js';
import { pathOf, readValues } from './readValues.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Result<Values> =
  { readonly value: Values; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of Standard Schema (standardschema.dev) that a form uses. */
export interface Schema<Values> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Result<Values> | Promise<Result<Values>>;
    readonly types?: { readonly output: Values } | undefined;
  };
}

/** What is wrong with a submission. */
export interface Faults {
  /** A message for each field at fault, by field name. */
  fields: Record<string, string>;
  /** What is wrong with the whole. */
  message?: string | undefined;
}

export const hasFaults = ({ fields, message }: Faults): boolean =>
  Boolean(message) || Object.keys(fields).length > 0;

export type Verdict<Values> = { values: Values; faults?: undefined } | { faults: Faults };

function toFaults(issues: readonly Issue[], form: HTMLFormElement): Faults {
  const names = new Map(controlsOf(form).map(({ name }) => [pathOf(name).join('.'), name]));
  const fields = new Map<string, string>();
  let message: string | undefined;
  for (const issue of issues) {
    const path = (issue.path ?? []).map((step) => String(typeof step === 'object' ? step.key : step));
    // An issue with one item of a list, `tags.1`, belongs to the field `tags`.
    const stems = path.map((_, cut) => path.slice(0, path.length - cut).join('.'));
    const name = names.get(stems.find((stem) => names.has(stem)) ?? '') || stems[0];
    if (!name) message ??= issue.message;
    else if (!fields.has(name)) fields.set(name, issue.message);
  }
  return { fields: Object.fromEntries(fields), message };
}

/** A form's values as its schema gives them, or its faults. A promise only if the schema is asynchronous. */
export function validate<Values>(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  schema: Schema<Values> | undefined,
): Verdict<Values> | Promise<Verdict<Values>> {
  if (!schema) return { values: readValues(form, submitter, null) as Values };
  const judge = (result: Result<Values>): Verdict<Values> =>
    result.issues ? { faults: toFaults(result.issues, form) } : { values: result.value };
  try {
    // `.optional()` and `.default()` take undefined, not null.
    const result = schema['~standard'].validate(readValues(form, submitter, undefined));
    return 'then' in result ? Promise.resolve(result).then(judge) : judge(result);
  } catch (error) {
    return Promise.reject(error);
  }
}
