'use client';
import type { FieldOption } from '@cortexui/contract';
import type { FieldProps, NativeProps } from '@cortexui/primitives/internal';
import type { ReactElement } from 'react';
import { useWiring } from '../field/useWiring.js';
import { renderOption, reportChoice, type ChoiceProps } from './choices.js';
import { setDefaultOptions } from './useFormReset.js';
import { useNativeControl } from './useNativeControl.js';

interface OwnProps extends FieldProps {
  /** The choices. `option` and `optgroup` children come after them. */
  options?: readonly FieldOption[] | undefined;
  /** The text of a first, empty option. Without it the first choice starts out selected. */
  placeholder?: string | undefined;
}

/** The props of `Select`. */
export type SelectProps = Omit<NativeProps<'select', OwnProps>, keyof ChoiceProps> & ChoiceProps;

/** A native `select`, for one choice or with `multiple` several. */
export function Select({
  options,
  placeholder,
  onValueChange,
  children,
  ...props
}: SelectProps): ReactElement {
  const kept = props.value ?? props.defaultValue;
  const attributes = useNativeControl<HTMLSelectElement>(useWiring(props).props, {
    fieldType: props.multiple ? 'multiselect' : 'select',
    className: 'cx-input cx-select',
    onChanged: (select) => reportChoice(select, onValueChange),
    onReset: kept === undefined ? undefined : (select) => setDefaultOptions(select, kept),
  });
  return (
    <select {...attributes}>
      {placeholder !== undefined && !props.multiple && <option value="">{placeholder}</option>}
      {options?.map(renderOption)}
      {children}
    </select>
  );
}
