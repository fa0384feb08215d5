'use client';
import type { ReactElement } from 'react';
import type { ContractProps, NativeProps, SafetyProps } from '../emit/props.js';
import { toAttributes } from '../emit/toAttributes.js';
import { useFormElement } from './useFormElement.js';

/** The props of `FormBase`. */
export type FormBaseProps = NativeProps<
  'form',
  ContractProps &
    SafetyProps & {
      /** Names the form, and prefixes the ids of its fields. */
      id?: string | undefined;
    }
>;

/** An unstyled `form` that carries the contract. Its submit button names the operation and mirrors its state. */
export function FormBase({ action, onSubmit, ...props }: FormBaseProps): ReactElement {
  return useFormElement({ ...toAttributes(props), action }, onSubmit);
}
