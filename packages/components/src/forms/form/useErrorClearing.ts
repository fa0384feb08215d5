'use client';
import { useEffect, useRef, useState } from 'react';
import { constraintErrors, controlsOf, nameOf, type Control } from './controls.js';
import type { FormErrorState } from './useFormErrors.js';
import { validate, type Schema } from './validate.js';

interface Edit {
  form: HTMLFormElement;
  name: string;
  /** The fields that the form had before it. */
  before: string[];
  isInWizard: boolean;
}

const asynchronous = /* @__PURE__ */ new WeakSet<object>();

/** The current errors. An async schema is skipped, since it may send a request on every keystroke. */
function recheck(form: HTMLFormElement, schema: Schema<unknown> | undefined) {
  if (schema && asynchronous.has(schema)) return undefined;
  const verdict = validate(form, null, schema);
  if (!(verdict instanceof Promise)) {
    return { ...verdict.faults, fields: { ...constraintErrors(form), ...verdict.faults?.fields } };
  }
  // The next submission reports a schema that throws.
  verdict.catch(() => {});
  if (schema) asynchronous.add(schema);
  return undefined;
}

/**
 * Returns the function to call when a control changes. An edit clears that field's error, those of fields that it
 * removed, and those that no longer hold, as when two fields must match. It never brings a new one.
 */
export function useErrorClearing(
  errors: FormErrorState,
  schema: Schema<unknown> | undefined,
  onAllClear: () => void,
): (form: HTMLFormElement, control: Control) => void {
  const [edit, setEdit] = useState<Edit>();
  const handled = useRef<Edit>(undefined);

  // After the render that the edit causes, which may add and remove fields.
  useEffect(() => {
    if (!edit || handled.current === edit) return;
    handled.current = edit;
    const { failure, summary } = errors;
    const present = new Set(
      controlsOf(edit.form)
        .filter((control) => !control.disabled)
        .map(nameOf),
    );
    const found = failure?.origin === 'validation' ? recheck(edit.form, schema) : undefined;

    const shown = [...errors.context.fields.keys()];
    const cleared = shown.filter(
      (name) =>
        name === edit.name ||
        (edit.before.includes(name) && !present.has(name)) ||
        (found && Object.hasOwn(failure?.fields ?? {}, name) && !Object.hasOwn(found.fields, name)),
    );
    // In a wizard, people fix a form-level error by going back to change a value.
    const isAllClear =
      cleared.length === shown.length &&
      (shown.length > 0 || (edit.isInWizard && failure?.origin === 'handler'));
    const isMessageStale = found ? !found.message : isAllClear;
    errors.dismiss(cleared, isMessageStale ? undefined : failure?.message);
    if (isAllClear && (!summary.message || failure?.message)) onAllClear();
  }, [edit, errors, schema, onAllClear]);

  return (form, control) => {
    if (errors.context.fields.size === 0 && !errors.failure?.message) return;
    setEdit({
      form,
      name: nameOf(control),
      before: controlsOf(form).map(nameOf),
      isInWizard: form.contains(control.closest('.cx-stepper')),
    });
  };
}
