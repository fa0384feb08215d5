'use client';
import type { FieldProps, NativeProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx';
import { useContext, useId, type ReactElement, type ReactNode } from 'react';
import { FieldContext } from '../field/FieldContext.js';
import { useWiring } from '../field/useWiring.js';
import { keepChecked } from './useFormReset.js';
import { useNativeControl } from './useNativeControl.js';

interface OwnProps extends FieldProps {
  /** The text beside the control. With children, it is only the name that agents read. */
  label?: string | undefined;
  /** The text beside the control, when it needs markup. */
  children?: ReactNode;
  /** Called at each change with whether it is on. */
  onValueChange?: ((checked: boolean) => void) | undefined;
}

export type ToggleProps = Omit<NativeProps<'input', OwnProps>, 'type'>;

/** Renders a native checkbox, with its own label if it has one. */
export function useToggle(className: string, { onValueChange, children, ...own }: ToggleProps): ReactElement {
  const errorId = useId();
  const text = children ?? own.label;
  const { props, unshownError } = useWiring(own, Boolean(text));

  // One of several boxes in a field: `required` on each would demand them all.
  const isOneOfMany = useContext(FieldContext) && text && typeof own.value === 'string';
  if (isOneOfMany) props.required = own.required;
  if (text && unshownError) props['aria-describedby'] = clsx(errorId, own['aria-describedby']);

  const attributes = useNativeControl<HTMLInputElement>(props, {
    fieldType: 'checkbox',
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
