'use client';
import type { FieldValue } from '@cortexui/contract';
import { useLayoutEffect, type ReactElement } from 'react';
import type { NativeProps } from '../emit/props.js';
import { describeControl, describesSecret } from './describeControl.js';
import { InsideField } from './InFieldContext.js';
import { keepName, valueControlsOf } from './keepName.js';
import { useFieldContract, type CustomControlProps, type FieldProps } from './useField.js';

/** The props of `FieldBase`. */
export type FieldBaseProps<Value extends FieldValue = FieldValue> = NativeProps<
  'div',
  FieldProps & CustomControlProps<Value>
>;

/** An unstyled wrapper that carries a field's contract. The label and the control inside may be plain HTML. */
export function FieldBase<Value extends FieldValue = FieldValue>(props: FieldBaseProps<Value>): ReactElement {
  const control = describeControl(props.children);
  const { attributes, follow, element } = useFieldContract(
    {
      ...props,
      name: props.name ?? control?.name,
      fieldType:
        props.fieldType ?? (props.options || props.value !== undefined ? undefined : control?.fieldType),
      required: props.required ?? control?.required,
      disabled: props.disabled ?? control?.disabled,
    },
    describesSecret(props.children),
  );

  // With no `value`, the native control holds the field's value, and a form sends only a control that has a name.
  const name = props.value === undefined ? attributes['data-ai-field-name'] : undefined;
  useLayoutEffect(() => {
    const controls = [
      ...(element.current?.querySelectorAll<HTMLInputElement>('input,select,textarea') ?? []),
    ];
    if (!name || controls.some((each) => each.name)) return undefined;
    const undo = valueControlsOf(controls).map((each) => keepName(each, name));
    return () => undo.forEach((step) => step());
  });

  return (
    <InsideField carriesContract name={undefined} follow={follow}>
      <div {...attributes} />
    </InsideField>
  );
}
