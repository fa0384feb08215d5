import type { Contract, FieldType } from '@cortexui/contract';
import {
  dispatch,
  FIELD_EVENT,
  fieldTypeOfInput,
  isRendered,
  joinContracts,
  type FieldAccess,
} from '@cortexui/contract/internal';
import { guardOf } from '../describe.js';
import { attribute, isControl, type Entry } from '../../dom/entry.js';
import { isBehindModal, type Page } from '../page.js';
import { labelElements } from '../../dom/text.js';

export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

/** One field: a wrapper with its control, a group of radios or checkboxes, a lone control, or a custom one. */
export interface FieldNode {
  /** The wrapper, or else the first control. */
  entry: Entry;
  controls: Entry[];
  /** The contracts of the wrapper and the controls, joined. */
  contract: Contract;
  /** How to read and write it, if it is a custom control. */
  access: FieldAccess;
}

export const controlOf = (entry: Entry): Control => entry.element as Control;

export const isChoice = (entry: Entry): boolean => /^(radio|checkbox)$/.test(controlOf(entry).type);

export function accessOf(element: Element): FieldAccess {
  const access: FieldAccess = {};
  dispatch(element, FIELD_EVENT, access);
  return access;
}

/** Groups entries into fields, visible or not. */
export function collectFields(entries: readonly Entry[]): FieldNode[] {
  const fields: FieldNode[] = [];
  const wrappers = new Map<Entry | undefined, FieldNode>();
  const groups = new Map<Entry | undefined, Map<string, FieldNode>>();

  function add(entry: Entry, controls: Entry[]) {
    const access = entry.contract.role === 'field' ? accessOf(entry.element) : {};
    const field = { entry, controls, contract: guardOf(entry), access };
    fields.push(field);
    return field;
  }

  for (const entry of entries) {
    if (entry.field === entry) wrappers.set(entry, add(entry, []));
    if (!isControl(entry)) continue;
    const { type, name } = controlOf(entry);
    if (/^(hidden|submit|button|reset|image)$/.test(type)) continue;

    const wrapper = wrappers.get(entry.field);
    const first = wrapper?.controls[0];
    const isWrapped =
      wrapper && (!first || wrapper.access.get || (isChoice(entry) && controlOf(first).name === name));
    // Checkboxes under one name are one field, unless their ids or their records tell them apart.
    const key =
      type === 'radio' ? `radio ${name}` : JSON.stringify([name, entry.contract.id, entry.entityId]);
    const inForm = groups.get(entry.form) ?? new Map<string, FieldNode>();
    const owner = isWrapped ? wrapper : name && isChoice(entry) ? inForm.get(key) : undefined;

    if (owner?.entry.hidden && !entry.hidden) {
      // A choice that is hidden from agents does not speak for its group.
      Object.assign(owner, { entry, controls: [entry, ...owner.controls], contract: guardOf(entry) });
    } else if (owner) {
      owner.controls.push(entry);
      owner.contract = joinContracts(owner.contract, guardOf(entry));
    } else {
      const field = add(entry, [entry]);
      if (isChoice(entry)) groups.set(entry.form, inForm.set(key, field));
    }
  }
  return fields;
}

export function fieldName({ contract, controls: [first], entry }: FieldNode): string | undefined {
  const isDeclared = contract.role === 'field' || contract.fieldType;
  const domId = isDeclared ? attribute(first ?? entry, 'id') : undefined;
  return contract.fieldName ?? ((first && controlOf(first).name) || (contract.id ?? domId));
}

/** Makes the test of whether a field's name alone finds it among `fields`. */
export function uniqueNames(fields: FieldNode[]): (field: FieldNode) => boolean {
  const isUnique = new Map<string | undefined, boolean>();
  for (const name of fields.map(fieldName)) isUnique.set(name, !isUnique.has(name));
  return (field) => Boolean(isUnique.get(fieldName(field)));
}

export function fieldType({ contract, controls, access, entry }: FieldNode): FieldType {
  const isAxagNumber = /^(number|integer)$/i.test(attribute(entry, 'axag-parameter-type') ?? '');
  const declared = contract.fieldType ?? (isAxagNumber ? 'number' : undefined);
  const [first] = controls;
  if (access.get || !first) return declared ?? (entry.names.includes('aria-checked') ? 'checkbox' : 'text');

  const { type, multiple } = controlOf(first);
  if (first.tag === 'select') return multiple ? 'multiselect' : 'select';
  if (type === 'checkbox' && (controls.length > 1 || declared === 'multiselect')) return 'multiselect';
  const native = first.tag === 'textarea' ? 'textarea' : fieldTypeOfInput(type);
  // The control knows best, unless it is a plain text box that the page has given a meaning.
  return native === 'text' ? (declared ?? native) : native;
}

/** Whether a person can see a control. A styled radio or checkbox often shows only its label. */
export function isControlShown(entry: Entry): boolean {
  if (entry.hidden || entry.inert) return false;
  return isRendered(entry.element) || (isChoice(entry) && labelElements(entry).some(isRendered));
}

export function isFieldReachable(page: Page, { entry, controls, access }: FieldNode): boolean {
  const parts = access.get || controls.length === 0 ? [entry] : controls;
  return !entry.hidden && !isBehindModal(page, entry) && parts.some(isControlShown);
}
