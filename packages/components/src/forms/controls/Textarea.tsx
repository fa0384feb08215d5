'use client';
import type { FieldProps, NativeProps } from '@cortexui/primitives/internal';
import type { ReactElement } from 'react';
import { useWiring } from '../field/useWiring.js';
import { useNativeControl } from './useNativeControl.js';

/** The props of `Textarea`. */
export type TextareaProps = NativeProps<
  'textarea',
  FieldProps & {
    /** Called with the text at each change. Return a promise and the field's state follows it. */
    onValueChange?: ((value: string) => unknown) | undefined;
  }
>;

/** A native `textarea`, which grows with its text unless you give it `rows`. */
export function Textarea({ onValueChange, ...props }: TextareaProps): ReactElement {
  const attributes = useNativeControl<HTMLTextAreaElement>(useWiring(props).props, {
    fieldType: 'textarea',
    className: 'cx-input cx-textarea',
    onChanged: (textarea) => onValueChange?.(textarea.value),
  });
  return <textarea {...attributes} />;
}
