'use client';
import type { FieldOption } from '@cortexui/contract';
import {
  useId,
  useRef,
  type ChangeEvent,
  type ComponentProps,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { formMessages } from '../formMessages.js';
import { ComboboxChips } from './ComboboxChips.js';
import { ComboboxPopup } from './ComboboxPopup.js';
import { useOptionList } from './useOptionList.js';

interface Props {
  options: readonly FieldOption[];
  chosen: FieldOption[];
  onChoose: (values: string[]) => void;
  multiple: boolean;
  required: boolean;
  disabled: boolean;
  readOnly: boolean;
  inputProps: Omit<ComponentProps<'input'>, 'ref'>;
}

/** What people see of a combobox: the text box, the chips and the list. */
export function ComboboxSearch(props: Props): ReactElement {
  const { options, chosen, onChoose, multiple, required, disabled, readOnly, inputProps } = props;
  const words = useMessages(formMessages);
  const isEditable = !disabled && !readOnly;
  const list = useOptionList(options, isEditable);
  const listId = useId();
  const box = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const values = chosen.map(({ value }) => value);

  const toggle = ({ value }: FieldOption) =>
    onChoose(values.includes(value) ? values.filter((other) => other !== value) : [...values, value]);

  function pick(option: FieldOption) {
    if (multiple) toggle(option);
    else onChoose([option.value]);
    // With nothing typed, a multiple list stays open for the next choice.
    if (!multiple || list.query) list.close();
  }

  function onChange(event: ChangeEvent<HTMLInputElement>) {
    // What is typed is a search, not a change of the value, so it is kept from the form's `onChange`.
    event.stopPropagation();
    const { value } = event.currentTarget;
    list.search(value);
    if (!value && !multiple) onChoose([]);
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    if (key === 'Escape' && list.isOpen) {
      // A modal around it stays open.
      event.stopPropagation();
      event.preventDefault();
    }
    // These keys belong to an IME. Safari marks that by key code alone.
    if (event.nativeEvent.isComposing || event.keyCode === 229 || !isEditable) return;

    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      if (!list.isOpen && (chosen[0] || event.altKey)) list.highlight(chosen[0]);
      else list.move(key === 'ArrowDown' ? 1 : -1);
    } else if (key === 'Enter' && list.active) {
      event.preventDefault();
      pick(list.active);
    } else if (key === 'Enter' && list.query) {
      // Nothing matches. Submitting now would send a value other than the one on show.
      event.preventDefault();
    } else if (key === 'Enter' || key === 'Escape') list.close();
  }

  function onClick({ target }: MouseEvent) {
    if (disabled) return;
    input.current?.focus();
    const button = (target as Element).closest('button');
    if (button?.matches('.cx-combobox-remove') || !isEditable) return;
    if (!list.isOpen) list.highlight(chosen[0]);
    else if (button) list.close();
  }

  const textBox = (
    <input
      {...inputProps}
      {...{ disabled, readOnly, onChange, onKeyDown }}
      ref={input}
      role="combobox"
      aria-autocomplete="list"
      aria-expanded={list.isOpen}
      aria-controls={list.isOpen ? listId : undefined}
      aria-activedescendant={list.active && listId + list.shown.indexOf(list.active)}
      aria-required={required || undefined}
      autoComplete="off"
      autoCorrect="off"
      autoCapitalize="none"
      spellCheck={false}
      className="cx-combobox-input"
      placeholder={chosen.length > 0 ? undefined : inputProps.placeholder}
      value={list.query ?? (multiple ? '' : (chosen[0]?.label ?? ''))}
      onBlur={list.close}
    />
  );

  return (
    <>
      <div
        ref={box}
        role="presentation"
        className="cx-input cx-combobox-box"
        // A press beside the text must not take the focus from it.
        onMouseDown={(event) => event.target !== input.current && event.preventDefault()}
        onClick={onClick}
      >
        {multiple ? (
          <ComboboxChips chosen={chosen} onRemove={isEditable ? toggle : undefined}>
            {textBox}
          </ComboboxChips>
        ) : (
          textBox
        )}
        {isEditable && !multiple && !required && chosen[0] && (
          <button
            type="button"
            tabIndex={-1}
            className="cx-combobox-remove"
            aria-label={words.comboboxClear}
            onClick={() => {
              onChoose([]);
              list.close();
            }}
          />
        )}
        <button
          type="button"
          tabIndex={-1}
          className="cx-combobox-trigger"
          aria-label={words.comboboxOpen}
          aria-expanded={list.isOpen}
          disabled={!isEditable}
        />
      </div>
      {list.isOpen && (
        <ComboboxPopup
          {...{ list, chosen }}
          id={listId}
          anchor={box}
          aria-label={inputProps['aria-label']}
          aria-labelledby={inputProps['aria-labelledby']}
          aria-multiselectable={multiple || undefined}
          onPick={pick}
        />
      )}
    </>
  );
}
