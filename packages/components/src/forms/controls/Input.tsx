'use client';
import { fieldTypeOfInput } from '@cortexui/contract/internal';
import type { FieldProps, NativeProps } from '@cortexui/primitives/internal';
import type { ReactElement } from 'react';
import { useWiring } from '../field/useWiring.js';
import { useNativeControl } from './useNativeControl.js';

interface OwnProps extends FieldProps {
  /** Called with the text at each change. Return a promise and the field's state follows it. */
  onValueChange?: ((value: string) => unknown) | undefined;
}

/** The props of `Input`. */
export type InputProps = NativeProps<'input', OwnProps>;

/** A native `input` for text, numbers, dates and files. */
export function Input({ onValueChange, ...props }: InputProps): ReactElement {
  const attributes = useNativeControl<HTMLInputElement>(useWiring(props).props, {
    fieldType: fieldTypeOfInput(props.type),
    className: 'cx-input',
    onChanged: (input) => onValueChange?.(input.value),
    // React does not update the default value of a number input while it has focus.
    onReset:
      props.type === 'number' && props.value !== undefined
        ? (input) => void (input.defaultValue = input.value)
        : undefined,
  });
  return <input {...attributes} />;
}
