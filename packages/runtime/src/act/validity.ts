import type { Entry } from '../dom/entry.js';
import { fieldName } from '../read/fields.js';
import { isChoice } from '../widgets/choices.js';
import { nativeOf, type Native } from '../widgets/control.js';
import type { FormNode } from '../read/forms.js';
import { markActive } from '../dom/input.js';

function problemOf(control: Native): string | undefined {
  if (!control.willValidate) return undefined;
  if (!control.validity.valid) return control.validationMessage || 'Invalid.';
  // The browser checks this only for text that a person typed.
  const { value, minLength } = control;
  return value && value.length < minLength ? `Use at least ${minLength} characters.` : undefined;
}

/** Lets the page show its own messages, as it would to a person, and covers controls that agents cannot see. */
function checkAsAgent(form: HTMLFormElement): boolean {
  const unmark = markActive([form], false);
  const isValid = form.checkValidity();
  unmark();
  return isValid;
}

/** What native validation would stop a person for, by field name, or nothing if the form may be submitted. */
export function invalidFields(form: FormNode, button: Entry | undefined): Record<string, string> | undefined {
  const { entry } = form;
  if (entry.names.includes('novalidate') || button?.names.includes('formnovalidate')) return undefined;

  const problems = form.fields.flatMap((field) => {
    const problem = [...field.inputs, ...field.twins]
      .map((control) => problemOf(nativeOf(control)))
      .find(Boolean);
    const isMissing =
      entry.tag !== 'form' &&
      field.contract.required &&
      field.inputs.some((control) => !isChoice(control) && !nativeOf(control).value);
    return problem || isMissing ? [[fieldName(field), problem ?? 'Required.']] : [];
  });
  const isValid = entry.tag !== 'form' || checkAsAgent(entry.element as HTMLFormElement);
  return isValid && problems.length === 0
    ? undefined
    : (Object.fromEntries(problems) as Record<string, string>);
}
