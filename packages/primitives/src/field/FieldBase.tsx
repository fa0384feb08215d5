'use client';
import type { FieldValue } from '@cortexui/contract';
import type { ReactElement } from 'react';
import type { NativeProps } from '../emit/props.js';
import { describeControl } from './describeControl.js';
import { InFieldContext } from './InFieldContext.js';
import { useFieldAttributes, type CustomControlProps, type FieldProps } from './useField.js';

/** The props of `FieldBase`. */
export type FieldBaseProps<Value extends FieldValue = FieldValue> = NativeProps<
  'div',
  FieldProps & CustomControlProps<Value>
>;

/** An unstyled wrapper that carries a field's contract. The label and the control inside may be plain HTML. */
export function FieldBase<Value extends FieldValue = FieldValue>(props: FieldBaseProps<Value>): ReactElement {
  const control = describeControl(props.children);
  const attributes = useFieldAttributes({
    ...props,
    name: props.name ?? control?.name,
    fieldType:
      props.fieldType ?? (props.options || props.value !== undefined ? undefined : control?.fieldType),
    required: props.required ?? control?.required,
    disabled: props.disabled ?? control?.disabled,
  });
  return (
    <InFieldContext value>
      <div {...attributes} />
    </InFieldContext>
  );
}
