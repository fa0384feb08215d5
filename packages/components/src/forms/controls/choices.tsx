import type { FieldOption } from '@cortexui/contract';
import type { ReactElement } from 'react';

interface OneChoice {
  /** Whether several options can be chosen, which makes the value an array. */
  multiple?: false | undefined;
  /** The chosen value, when controlled. `''` is none. */
  value?: string | undefined;
  /** The value at first and after a reset, when not controlled. */
  defaultValue?: string | undefined;
  /** Called with the value at each change. Return a promise and the field's state follows it. */
  onValueChange?: ((value: string) => unknown) | undefined;
}

interface ManyChoices {
  multiple: true;
  value?: readonly string[] | undefined;
  defaultValue?: readonly string[] | undefined;
  onValueChange?: ((value: string[]) => unknown) | undefined;
}

/** The value of a control that takes one option, or with `multiple` several. */
export type ChoiceProps = OneChoice | ManyChoices;

/** What a select holds. */
export function valueOfSelect(select: HTMLSelectElement): string | string[] {
  const chosen = [...select.options].filter((option) => option.selected).map((option) => option.value);
  return select.multiple ? chosen : (chosen[0] ?? '');
}

/** Calls `onValueChange` with a select's value: an array if it is `multiple`. */
export function reportChoice(
  select: HTMLSelectElement,
  onValueChange: ChoiceProps['onValueChange'],
): unknown {
  return (onValueChange as ((value: string | string[]) => unknown) | undefined)?.(valueOfSelect(select));
}

export function renderOption({ value, label, disabled }: FieldOption): ReactElement {
  return (
    <option key={value} value={value} disabled={disabled}>
      {label}
    </option>
  );
}
