'use client';
import type { FieldOption } from '@cortexui/contract';
import { useFieldContract, type FieldProps, type NativeProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import {
  useContext,
  useMemo,
  useSyncExternalStore,
  type ChangeEventHandler,
  type FocusEvent,
  type ReactElement,
} from 'react';
import { renderOption, reportChoice, type ChoiceProps } from '../controls/choices.js';
import { takeTextBoxProps } from '../controls/takeTextBoxProps.js';
import { useCompositeRef } from '../controls/useCompositeRef.js';
import { useNewRecord } from '../controls/useNewRecord.js';
import { FieldContext } from '../field/FieldContext.js';
import { useWiring } from '../field/useWiring.js';
import { ComboboxSearch } from './ComboboxSearch.js';
import { useSelection } from './useSelection.js';
import { useStableOptions } from './useStableOptions.js';

interface OwnProps extends FieldProps {
  /** The choices. Agents read them while the list is closed. */
  options: readonly FieldOption[];
  /** Shown while nothing is chosen. */
  placeholder?: string | undefined;
  /** The native event of the select that holds the value. */
  onChange?: ChangeEventHandler<HTMLSelectElement> | undefined;
  /** Shows and submits the value, but lets nobody change it. */
  readOnly?: boolean | undefined;
  /** What the browser may fill in, such as `country`. */
  autoComplete?: string | undefined;
  /** The id of the form, when the combobox lies outside it. */
  form?: string | undefined;
}

/** The props of `Combobox`. `id`, `autoFocus` and `aria-*` naming go to its text box, the rest to its root. */
export type ComboboxProps = Omit<NativeProps<'div', OwnProps>, keyof ChoiceProps | 'children'> & ChoiceProps;

const never = () => () => {};

/** A choice among many, found by typing. Until JavaScript has loaded it is a native select. */
export function Combobox(props: ComboboxProps): ReactElement {
  const {
    options: givenOptions,
    value,
    defaultValue,
    multiple = false,
    onChange,
    onValueChange,
    ...others
  } = props;
  const { placeholder, readOnly = false, autoComplete, form, onBlur, ref, ...own } = others;
  const options = useStableOptions(givenOptions);
  const isHydrated = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  const field = useContext(FieldContext);
  const wired = useWiring({ ...own, autoComplete }).props;
  const { name, required = false, disabled = false } = wired;

  const { select, chosen, choose, noteChoice, restart, composite } = useSelection(
    options,
    value,
    defaultValue,
  );
  const current = multiple ? chosen.map((option) => option.value) : (chosen[0]?.value ?? '');
  const optionElements = useMemo(() => options.map(renderOption), [options]);

  const { attributes, follow, recordKey } = useFieldContract({
    ...(wired as object),
    options,
    value: current,
    onValueChange: readOnly || disabled ? undefined : choose,
    ref: useCompositeRef(composite, ref),
  });
  useNewRecord(recordKey, () => 'defaultValue' in props && restart());
  const naming = takeTextBoxProps(attributes);
  naming['aria-labelledby'] ??= field?.labelId;
  delete attributes.autoComplete;

  function handleBlur(event: FocusEvent<HTMLDivElement>) {
    if (event.currentTarget.contains(event.relatedTarget)) return;
    // Form libraries take the field's name and value from the event's target.
    onBlur?.(Object.create(event, { target: { value: select.current } }) as typeof event);
  }

  return (
    <div {...attributes} className={clsx('cx-combobox', props.className)} onBlur={handleBlur}>
      {isHydrated && (
        <ComboboxSearch
          {...{ options, chosen, multiple, required, disabled, readOnly }}
          onChoose={choose}
          inputProps={{ ...naming, placeholder }}
        />
      )}
      <select
        {...(isHydrated ? { 'aria-hidden': true, tabIndex: -1 } : naming)}
        {...{ name, form, multiple, required, disabled, autoComplete }}
        ref={select}
        className={isHydrated ? 'cx-combobox-value' : 'cx-input cx-select'}
        value={current}
        onFocus={({ currentTarget }) => isHydrated && currentTarget.parentElement?.focus()}
        onChange={(event) => {
          if (readOnly) return;
          noteChoice();
          onChange?.(event);
          follow(reportChoice(event.currentTarget, onValueChange), event.currentTarget.value);
        }}
      >
        {!multiple && <option value="">{placeholder}</option>}
        {optionElements}
      </select>
    </div>
  );
}
