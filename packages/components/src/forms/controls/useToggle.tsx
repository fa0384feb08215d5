'use client';
import type { FieldProps, NativeProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useContext, useId, type ReactElement, type ReactNode } from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { FieldContext } from '../field/FieldContext.js';
import { useWiring } from '../field/useWiring.js';
import { formMessages } from '../formMessages.js';
import { keepChecked } from './useFormReset.js';
import { useNativeControl } from './useNativeControl.js';

interface OwnProps extends FieldProps {
  /** The text beside the control. With children, it is only the name that agents read. */
  label?: string | undefined;
  /** The text beside the control, when it needs markup. */
  children?: ReactNode;
  /** Called at each change with whether it is on. Return a promise and the field's state follows it. */
  onValueChange?: ((checked: boolean) => unknown) | undefined;
}

export type ToggleProps = Omit<NativeProps<'input', OwnProps>, 'type'>;

/** Renders a native checkbox, with its own label if it has one. */
export function useToggle(className: string, { onValueChange, children, ...own }: ToggleProps): ReactElement {
  const words = useMessages(formMessages);
  const errorId = useId();
  const text = children ?? own.label;
  const { props, unshownError } = useWiring(own, Boolean(text));

  // With a label and a value of its own inside a field, it is one of that field's choices.
  const field = useContext(FieldContext);
  const isChoice = field && text && typeof own.value === 'string';
  if (field && text)
    props['data-ai-label'] = own['data-ai-label'] ?? (children && !isChoice ? own.label : undefined);
  if (isChoice && field.required) {
    // A native `required` on each box would demand them all.
    props.required = own.required;
    props['data-ai-required'] ??= 'true';
    props['data-missing-message'] = words.checkboxGroupRequired;
  }
  if (text && unshownError) props['aria-describedby'] = clsx(errorId, own['aria-describedby']);

  const attributes = useNativeControl<HTMLInputElement>(props, {
    fieldType: isChoice ? 'multiselect' : 'checkbox',
    className,
    onChanged: (input) => onValueChange?.(input.checked),
    onReset: own.checked === undefined ? undefined : keepChecked,
  });
  const input = <input {...attributes} type="checkbox" />;
  if (!text) return input;

  return (
    <>
      <label className="cx-choice" hidden={own.hidden}>
        {input}
        <span>{text}</span>
      </label>
      {unshownError && (
        <span id={errorId} className="cx-field-error">
          {unshownError}
        </span>
      )}
    </>
  );
}
