'use client';
import type { FieldType } from '@cortexui/contract';
import { useControlAttributes, useMergedRef, type Attributes } from '@cortexui/primitives/internal';
import { clsx } from 'clsx';
import { useRef, type ChangeEvent, type Ref } from 'react';
import type { Control } from '../form/controls.js';
import { useFormReset } from './useFormReset.js';

interface Options<Target> {
  fieldType: FieldType;
  className: string;
  /** Runs after the caller's `onChange`. */
  onChanged: (control: Target) => void;
  onReset?: ((control: Target) => void) | undefined;
}

/** The attributes of a styled `input`, `select` or `textarea`, from its wired props. */
export function useNativeControl<Target extends Control>(
  props: Attributes,
  options: Options<Target>,
): Attributes {
  const control = useRef<Target>(null);
  useFormReset(control, options.onReset);

  const ref = useMergedRef(control, props.ref as Ref<Target> | undefined);
  const attributes = useControlAttributes<Target>({ ...(props as object), ref }, options.fieldType);
  attributes.className = clsx(options.className, props.className as string | undefined);
  attributes.onChange = (event: ChangeEvent<Target>) => {
    (props.onChange as ((event: ChangeEvent<Target>) => void) | undefined)?.(event);
    options.onChanged(event.currentTarget);
  };
  return attributes;
}
