import type { FieldOption, FieldValue } from '@cortexui/contract';
import { readContract } from '@cortexui/contract';
import { isSecretKind, parseAttribute } from '@cortexui/contract/internal';
import type { Session } from '../../core/session.js';
import { attribute, stateOf, type Entry } from '../../dom/entry.js';
import { collapse, givenName, labelsOf, REDACTED, textOf } from '../../dom/text.js';
import { accessOf, controlOf, fieldType, isChoice, isControlShown, type FieldNode } from './collect.js';

export function isSensitive(field: FieldNode, session: Session): boolean {
  return (
    Boolean(field.entry.sensitive) ||
    field.contract.fieldType === 'password' ||
    field.controls.some(
      (control) =>
        control.sensitive ||
        session.wasPassword(control.element) ||
        isSecretKind(attribute(control, 'type'), attribute(control, 'autocomplete')),
    )
  );
}

/** Whether the field is operated through its native controls. */
export const isNative = ({ access, controls }: FieldNode): boolean => !access.get && controls.length > 0;

const isSecretOption = (option: Element) =>
  readContract(option).hidden || readContract(option.parentElement ?? option).hidden;

const choiceLabel = (choice: Entry) => givenName(choice) ?? labelsOf(choice) ?? controlOf(choice).value;

/** Radios and checkboxes with no value would all be "on", so they go by their labels. */
export const choiceValue = (choice: Entry): string =>
  choice.names.includes('value') ? controlOf(choice).value : choiceLabel(choice);

export function optionsOf(field: FieldNode): FieldOption[] | undefined {
  const [first] = field.controls;
  const option = (value: string, label: string, disabled: boolean) =>
    disabled ? { value, label, disabled } : { value, label };

  if (first && isNative(field)) {
    if (first.tag === 'select') {
      return [...controlOf(first).options]
        .filter(
          (element) => element.style.display !== 'none' && !element.matches('[hidden],optgroup[hidden] *'),
        )
        .filter((element) => !isSecretOption(element))
        .map((element) =>
          option(element.value, collapse(element.label), element.matches('[disabled],optgroup[disabled] *')),
        );
    }
    if (isChoice(first) && fieldType(field) !== 'checkbox') {
      return field.controls
        .filter(isControlShown)
        .map((control) =>
          option(choiceValue(control), choiceLabel(control), stateOf(control) === 'disabled'),
        );
    }
  }
  return field.contract.fieldOptions;
}

/** Reads a number as a page may have formatted it. Text that is not clearly one stays text. */
function toNumber(text: string): FieldValue {
  const plain = text.replace(/[\s\p{Sc}]/gu, '').replace(/,(?=\d{3}(\D|$))/g, '');
  return plain === '' ? null : Number.isFinite(Number(plain)) ? Number(plain) : text;
}

/** What the field holds at this moment, sensitive or not. */
export function rawValue(field: FieldNode): FieldValue {
  const { entry, controls } = field;
  if (field.access.get) return accessOf(entry.element).get?.() ?? null;

  const type = fieldType(field);
  const [first] = controls;
  const control = first && controlOf(first);
  if (control && first.tag === 'select') {
    const chosen = [...control.options].filter((option) => option.selected);
    const values = chosen.map((option) => (isSecretOption(option) ? REDACTED : option.value));
    return type === 'multiselect' ? values : (values[0] ?? '');
  }
  if (control && isChoice(first)) {
    if (type === 'checkbox') return control.checked;
    const values = controls
      .filter((each) => controlOf(each).checked)
      .map((each) => (each.hidden ? REDACTED : choiceValue(each)));
    return type === 'multiselect' ? values : (values[0] ?? '');
  }
  if (control?.files) return [...control.files].map((file) => file.name);

  const { element } = entry;
  const text =
    readContract(element).value ??
    control?.value ??
    element.getAttribute('aria-checked') ??
    (element.hasAttribute('contenteditable') ? textOf(element) : '');
  if (type === 'checkbox') return text === 'true';
  if (type === 'multiselect') return (parseAttribute('sideEffects', text) as string[] | undefined) ?? [];
  return type === 'number' ? toNumber(text) : text;
}

/** What an agent may know of the field's value. */
export function shownValue(field: FieldNode, session: Session): FieldValue {
  return isSensitive(field, session) ? REDACTED : rawValue(field);
}
