import type { Contract, FieldOption, FieldType, FieldValue } from '@cortexui/contract';
import type { FieldAccess } from '@cortexui/contract/internal';
import type { Field } from '../core/types.js';
import type { Entry } from '../dom/entry.js';

export type Native = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

export const nativeOf = (entry: Entry): Native => entry.element as Native;

/** The elements that make up one field. */
export interface Parts {
  /** The wrapper, or else the handle or the first input. */
  entry: Entry;
  /** The native `input`, `select` and `textarea` elements that a person operates. */
  inputs: Entry[];
  /** The element with an ARIA role that stands for the field, where no native input does. */
  handle?: Entry | undefined;
  /** The handle's radios, options, or segments of a date. */
  items: Entry[];
  /** Hidden native inputs, in which a widget keeps the value that its form sends. */
  twins: Entry[];
  /** The contracts of the wrapper and the inputs, joined. */
  contract: Contract;
  /** How to read and write it, if it is a custom control. */
  access: FieldAccess;
}

/** One field: a wrapper with its input, a group of radios or checkboxes, a lone input, or a custom control. */
export interface Control extends Parts {
  widget: Widget;
  type: FieldType;
}

/** Each kind has a driver of the same name in `act/drivers`. */
export type WidgetKind =
  | 'custom'
  | 'select'
  | 'choices'
  | 'file'
  | 'number'
  | 'input'
  | 'code'
  | 'combobox'
  | 'toggle'
  | 'options'
  | 'segments'
  | 'slider'
  | 'editable'
  | 'readout';

/** How to recognise and read one kind of control. */
export interface Widget {
  kind: WidgetKind;
  /** The field's type if the parts are of this kind, or nothing. `declared` is the type that the page gave it. */
  recognise: (parts: Parts, declared: FieldType | undefined) => FieldType | false | undefined;
  /** What it holds at this moment, sensitive or not. */
  value: (control: Control) => FieldValue;
  options?: (control: Control) => FieldOption[] | undefined;
  /** Corrects the limits that its first input states, where they are not those of the field. */
  limits?: (control: Control) => { [Key in keyof Field]?: Field[Key] | undefined };
}

export const partsOf = ({ entry, handle, inputs }: Parts): Entry[] =>
  handle && handle !== entry ? [entry, handle, ...inputs] : [entry, ...inputs];

/** The first answer that the wrapper, the handle or one of its inputs gives. */
export function ask<Answer>(
  field: Control,
  question: (part: Entry) => Answer,
): NonNullable<Answer> | undefined {
  for (const part of partsOf(field)) {
    const answer = question(part);
    if (answer) return answer;
  }
  return undefined;
}

/** The element that takes focus and input. */
export const mainOf = ({ entry, handle, inputs }: Parts): Entry => inputs[0] ?? handle ?? entry;

export const valueOf = (control: Control): FieldValue => control.widget.value(control);

export const toOption = (value: string, label: string, disabled: boolean): FieldOption =>
  disabled ? { value, label, disabled } : { value, label };
