'use client';
import type { FieldOption } from '@cortexui/contract';
import { useMergedRef, type FieldProps, type NativeProps } from '@cortexui/primitives/internal';
import type { ReactElement } from 'react';
import { useWiring } from '../field/useWiring.js';
import { renderOption, reportChoice, type ChoiceProps } from './choices.js';
import { setDefaultOptions } from './useFormReset.js';
import { BLANK_CLASS, useKeptChoice } from './useKeptChoice.js';
import { useNativeControl } from './useNativeControl.js';

interface OwnProps extends FieldProps {
  /** The choices. `option` and `optgroup` children come after them. */
  options?: readonly FieldOption[] | undefined;
  /** The text of a first, empty option. Without it, the first of the choices that are there at the start is selected. */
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
  const isBlankAtFirst =
    !props.multiple &&
    !children &&
    placeholder === undefined &&
    kept != null &&
    !options?.some(({ value }) => String(value) === String(kept) || value === '');
  const choice = useKeptChoice(props.value, props.defaultValue, isBlankAtFirst);
  const ref = useMergedRef(choice.select, props.ref);

  const attributes = useNativeControl<HTMLSelectElement>(
    { ...useWiring(props).props, ref },
    {
      fieldType: props.multiple ? 'multiselect' : 'select',
      className: 'cx-input cx-select',
      onChanged(select) {
        choice.noteChoice();
        return reportChoice(select, onValueChange);
      },
      onReset(select) {
        if (kept !== undefined) setDefaultOptions(select, kept);
        choice.restart();
        // Once the browser has reset it.
        queueMicrotask(choice.check);
      },
      onNewRecord(select) {
        if (!('defaultValue' in props)) return;
        const defaults = [props.defaultValue ?? []].flat().map(String);
        for (const option of select.options) option.selected = defaults.includes(option.value);
        choice.restart();
        choice.check();
      },
    },
  );
  return (
    <select {...attributes}>
      {choice.needsBlank && (
        <option value="" hidden className={BLANK_CLASS}>
          {''}
        </option>
      )}
      {placeholder !== undefined && !props.multiple && <option value="">{placeholder}</option>}
      {options?.map(renderOption)}
      {children}
    </select>
  );
}
