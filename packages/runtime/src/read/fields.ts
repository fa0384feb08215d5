import type { FieldValue, State } from '@cortexui/contract';
import { withRecordIds } from '@cortexui/contract/internal';
import { defined } from '../core/defined.js';
import type { Source } from '../core/session.js';
import type { Field } from '../core/types.js';
import { attribute, isTrue, stateOf } from '../dom/entry.js';
import { containerId } from '../dom/ids.js';
import { REDACTED, referencedText } from '../dom/text.js';
import { isInputShown } from '../widgets/choices.js';
import { ask, mainOf, nativeOf, valueOf, type Control } from '../widgets/control.js';
import { describe } from './describe.js';
import { ownLabel } from './labels.js';
import { isBehindModal, type Page } from './page.js';
import { isSensitive } from './sensitive.js';

/** The name that the markup gives a field. */
export function declaredName(field: Control): string | undefined {
  const { contract, inputs } = field;
  const isDeclared = contract.role === 'field' || contract.fieldType;
  const domId = isDeclared ? attribute(mainOf(field), 'id') : undefined;
  return contract.fieldName ?? ((inputs[0] && nativeOf(inputs[0]).name) || (contract.id ?? domId));
}

/** An id from a framework's `useId` or a counter means nothing to a caller, and may differ on the next visit. */
const GENERATED = /[:«\d]|(^|\W)_\w+_/;
/** Radios need a shared name, so a library makes one up when it is given none. */
const GENERATED_NAME = /[:«_]r_?[\da-z]+[:»_]$/i;

/** The key of a field's value: its name, its id, or failing those its label. */
export function fieldName(field: Control): string | undefined {
  const name = declaredName(field) ?? field.twins.map((twin) => nativeOf(twin).name).find(Boolean);
  if (name) return (GENERATED_NAME.test(name) && ownLabel(field)) || name;
  const id = attribute(mainOf(field), 'id');
  return (id && !GENERATED.test(id) ? id : undefined) ?? ownLabel(field) ?? id;
}

export function isFieldReachable(page: Page, field: Control): boolean {
  const { entry, inputs, widget } = field;
  const parts = widget.kind === 'custom' ? [entry] : inputs.length === 0 ? [mainOf(field)] : inputs;
  return !entry.hidden && !isBehindModal(page, entry) && parts.some(isInputShown);
}

/** What an agent may know of the field's value. */
export function shownValue(field: Control, source: Source): FieldValue {
  return isSensitive(field, source) ? REDACTED : valueOf(field);
}

export function fieldId(field: Control): string {
  const { form, recordIds } = field.entry;
  const formId = form && containerId(form);
  const name = fieldName(field) ?? '';
  return (
    field.contract.id ??
    withRecordIds(formId ? `${formId}-${name}` : name, recordIds.slice(formId ? form.recordIds.length : 0))
  );
}

export const fieldLabel = (field: Control): string => ownLabel(field) ?? fieldName(field) ?? '';

export function fieldError(field: Control): string | undefined {
  return ask(field, (part) => {
    const { result, state } = part.contract;
    if (result?.startsWith('error:')) return result.slice(6) || 'Invalid.';
    if (state !== 'error' && !isTrue(part, 'aria-invalid')) return undefined;
    return (
      referencedText(part, 'aria-errormessage') ?? referencedText(part, 'aria-describedby') ?? 'Invalid.'
    );
  });
}

export function fieldState(field: Control): State {
  const own = stateOf(field.entry);
  const states = (field.inputs.length > 0 ? field.inputs : [mainOf(field)]).map(stateOf);
  if (own === 'loading' || states.includes('loading')) return 'loading';
  // One disabled radio does not disable its group, though it may be the first.
  const isWrapperDisabled = own === 'disabled' && field.entry.field === field.entry;
  if (isWrapperDisabled || states.every((state) => state === 'disabled')) return 'disabled';
  return fieldError(field) ? 'error' : own === 'disabled' ? 'idle' : own;
}

/** WebMCP puts the description of a group of radios on its `fieldset`. */
function groupDescription({ inputs: [first, second] }: Control) {
  const group = second && first?.element.closest('fieldset[toolparamdescription]');
  return group?.getAttribute('toolparamdescription') ?? undefined;
}

export function describeField(field: Control, source: Source): Field {
  const { contract, type } = field;
  const constraint = (name: string, native = name) =>
    ask(
      field,
      (part) =>
        attribute(part, native) ??
        attribute(part, `axag-parameter-${name}`) ??
        (type === 'number' ? attribute(part, `aria-value${name}`) : undefined),
    ) ?? (type === 'number' ? field.twins[0] && attribute(field.twins[0], native) : undefined);
  const numeric = (text: string | undefined) => (Number.isFinite(Number(text)) ? Number(text) : undefined);
  const bound = (name: string) =>
    /^(number|list)$/.test(type) ? numeric(constraint(name)) : constraint(name);
  const flag = (name: string) =>
    ask(field, (part) => part.names.includes(name) || isTrue(part, `aria-${name}`));

  const state = fieldState(field);
  const sensitive = isSensitive(field, source) || undefined;

  const base = defined({
    id: fieldId(field),
    name: fieldName(field) ?? '',
    type,
    required: Boolean(contract.required || flag('required')),
    label: fieldLabel(field),
    value: shownValue(field, source),
    // Its value says whether it is checked.
    state: state === 'selected' && (sensitive || field.contract.state !== state) ? 'idle' : state,
    error: fieldError(field),
    description:
      ask(field, (part) => attribute(part, 'axag-parameter-description')) ?? groupDescription(field),
    format: contract.fieldFormat,
    options:
      field.widget.options?.(field) ?? (field.widget.kind === 'choices' ? undefined : contract.fieldOptions),
    min: bound('min'),
    max: bound('max'),
    step: numeric(constraint('step')),
    minLength: numeric(constraint('min-length', 'minlength')),
    maxLength: numeric(constraint('max-length', 'maxlength')),
    pattern: constraint('pattern'),
    sensitive,
    readOnly: flag('readonly'),
    ...field.widget.limits?.(field),
  }) as Field;
  return describe(base, field.entry, source, contract);
}
