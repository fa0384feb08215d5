'use client';
import type { FieldType } from '@cortexui/contract';
import { useContext, type Ref } from 'react';
import { toAttributes, type Attributes } from '../emit/toAttributes.js';
import { InFieldContext, OuterFieldContext } from './InFieldContext.js';
import { useFieldContract, type FieldContract, type FieldProps } from './useField.js';

type ControlProps<Target> = FieldProps & {
  value?: unknown;
  type?: string | undefined;
  ref?: Ref<Target> | undefined;
};

/** A native `input`, `select` or `textarea`: a field by itself, or just the control of its wrapper. */
export function useControl<Target extends Element>(
  props: ControlProps<Target>,
  fieldType: FieldType,
): Omit<FieldContract, 'element'> {
  const { value, error, ...rest } = props;
  const isBare = useContext(InFieldContext) || props.type === 'hidden';
  const outer = useContext(OuterFieldContext);
  const field = useFieldContract({ ...rest, error, fieldType: props.fieldType ?? fieldType });

  const attributes = isBare ? toAttributes(rest) : field.attributes;
  // The control's own `name` says it already.
  if (attributes['data-ai-field-name'] === props.name) delete attributes['data-ai-field-name'];
  const state = attributes['data-ai-state'];
  if (state === 'error' || error) attributes['aria-invalid'] ??= true;
  if ('value' in props) attributes.value = value;
  attributes.name = props.name;
  attributes.required = props.required;
  attributes.disabled = props.disabled || state === 'disabled';
  return { attributes, recordKey: field.recordKey, follow: isBare && outer ? outer.follow : field.follow };
}

/** The attributes alone. */
export function useControlAttributes<Target extends Element>(
  props: ControlProps<Target>,
  fieldType: FieldType,
): Attributes {
  return useControl(props, fieldType).attributes;
}
