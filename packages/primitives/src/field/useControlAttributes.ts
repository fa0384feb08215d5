'use client';
import type { FieldType } from '@cortexui/contract';
import { useContext, type Ref } from 'react';
import { toAttributes, type Attributes } from '../emit/toAttributes.js';
import { InFieldContext } from './InFieldContext.js';
import { useFieldAttributes, type FieldProps } from './useField.js';

type ControlProps<Target> = FieldProps & {
  value?: unknown;
  type?: string | undefined;
  ref?: Ref<Target> | undefined;
};

/** The attributes of a native `input`, `select` or `textarea`: a field by itself, or just the control of its wrapper. */
export function useControlAttributes<Target extends Element>(
  props: ControlProps<Target>,
  fieldType: FieldType,
): Attributes {
  const { value, error, ...rest } = props;
  const isBare = useContext(InFieldContext) || props.type === 'hidden';
  const field = useFieldAttributes({ ...rest, error, fieldType: props.fieldType ?? fieldType });

  const attributes = isBare ? toAttributes(rest) : field;
  // The control's own `name` says it already.
  if (attributes['data-ai-field-name'] === props.name) delete attributes['data-ai-field-name'];
  const state = attributes['data-ai-state'];
  if (state === 'error' || error) attributes['aria-invalid'] ??= true;
  if ('value' in props) attributes.value = value;
  attributes.name = props.name;
  attributes.required = props.required;
  attributes.disabled = props.disabled || state === 'disabled';
  return attributes;
}
