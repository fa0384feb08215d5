import type { State } from '@cortexui/contract';
import { withRecordIds } from '@cortexui/contract/internal';
import type { Session } from '../../core/session.js';
import type { Field } from '../../core/types.js';
import { defined } from '../../core/defined.js';
import { describe } from '../describe.js';
import { attribute, isTrue, stateOf, type Entry } from '../../dom/entry.js';
import { containerId } from '../../dom/ids.js';
import { borrowedText, givenName, labelsOf, referencedText } from '../../dom/text.js';
import { fieldName, fieldType, isChoice, type FieldNode } from './collect.js';
import { isSensitive, optionsOf, shownValue } from './value.js';

/** The first answer that the wrapper or one of its controls gives. */
function ask<Answer>({ entry, controls }: FieldNode, question: (part: Entry) => Answer) {
  for (const part of [entry, ...controls]) {
    const answer = question(part);
    if (answer) return answer;
  }
  return undefined;
}

export function fieldId(field: FieldNode): string {
  const { form, recordIds } = field.entry;
  const formId = form && containerId(form);
  const name = fieldName(field) ?? '';
  return (
    field.contract.id ??
    withRecordIds(formId ? `${formId}-${name}` : name, recordIds.slice(formId ? form.recordIds.length : 0))
  );
}

export function fieldLabel(field: FieldNode): string {
  const { entry, controls } = field;
  const isGroup = controls.some(isChoice) && fieldType(field) !== 'checkbox';
  const caption = (container: Element | null) =>
    borrowedText(entry, [container?.querySelector('legend,label') ?? null]);
  const groupName = () => {
    const group = controls[0]?.element.closest('fieldset,[role=radiogroup],[role=group]') ?? null;
    return group?.getAttribute('aria-label') ?? caption(group);
  };
  return (
    (isGroup
      ? ((entry === controls[0] ? field.contract.label : givenName(entry)) ?? groupName())
      : ask(field, (part) => givenName(part) ?? labelsOf(part))) ??
    caption(entry.element) ??
    ask(field, (part) => attribute(part, 'title') ?? attribute(part, 'placeholder')) ??
    fieldName(field) ??
    ''
  );
}

export function fieldError(field: FieldNode): string | undefined {
  return ask(field, (part) => {
    const { result } = part.contract;
    if (result?.startsWith('error:')) return result.slice(6) || 'Invalid.';
    if (!isTrue(part, 'aria-invalid')) return undefined;
    return (
      referencedText(part, 'aria-errormessage') ?? referencedText(part, 'aria-describedby') ?? 'Invalid.'
    );
  });
}

function fieldState(field: FieldNode): State {
  const own = stateOf(field.entry);
  const states = field.controls.length > 0 ? field.controls.map(stateOf) : [own];
  if (own === 'loading' || states.includes('loading')) return 'loading';
  // One disabled radio does not disable its group, though it may be the first.
  const isWrapperDisabled = own === 'disabled' && field.entry.field === field.entry;
  if (isWrapperDisabled || states.every((state) => state === 'disabled')) return 'disabled';
  return fieldError(field) ? 'error' : own === 'disabled' ? 'idle' : own;
}

export function describeField(field: FieldNode, session: Session): Field {
  const { contract } = field;
  const type = fieldType(field);
  const constraint = (name: string, native = name) =>
    ask(field, (part) => attribute(part, native) ?? attribute(part, `axag-parameter-${name}`));
  const numeric = (text: string | undefined) => (Number.isFinite(Number(text)) ? Number(text) : undefined);
  const bound = (name: string) => (type === 'number' ? numeric(constraint(name)) : constraint(name));
  const flag = (name: string) =>
    ask(field, (part) => part.names.includes(name) || isTrue(part, `aria-${name}`));

  const state = fieldState(field);
  const sensitive = isSensitive(field, session) || undefined;

  const base: Field = defined({
    id: fieldId(field),
    name: fieldName(field) ?? '',
    type,
    required: Boolean(contract.required || flag('required')),
    label: fieldLabel(field),
    value: shownValue(field, session),
    state: sensitive && state === 'selected' ? 'idle' : state,
    error: fieldError(field),
    description: ask(field, (part) => attribute(part, 'axag-parameter-description')),
    format: contract.fieldFormat,
    options: optionsOf(field),
    min: bound('min'),
    max: bound('max'),
    step: numeric(constraint('step')),
    minLength: numeric(constraint('min-length', 'minlength')),
    maxLength: numeric(constraint('max-length', 'maxlength')),
    pattern: constraint('pattern'),
    sensitive,
    readOnly: flag('readonly'),
  });
  return describe(base, field.entry, session, contract);
}
