'use client';
import { fieldTypeOfInput } from '@cortexui/contract/internal';
import type { ReactElement } from 'react';
import type { NativeProps } from '../emit/props.js';
import { useControlAttributes } from './useControlAttributes.js';
import type { FieldProps } from './useField.js';

/** The props of `InputBase`. */
export type InputBaseProps = NativeProps<'input', FieldProps>;

/** An unstyled `input` that carries a field's contract. Inside a `FieldBase` it leaves that to the wrapper. */
export function InputBase(props: InputBaseProps): ReactElement {
  return <input {...useControlAttributes(props, fieldTypeOfInput(props.type))} />;
}
