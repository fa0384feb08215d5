'use client';
import type { FieldType } from '@cortexui/contract';
import { useControl, useMergedRef, type Attributes } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useRef, type ChangeEvent, type Ref } from 'react';
import type { Control } from '../form/controls.js';
import { useFormReset } from './useFormReset.js';
import { useNewRecord } from './useNewRecord.js';

interface Options<Target> {
  fieldType: FieldType;
  className: string;
  /** Runs after the caller's `onChange`. If it returns a promise, the field's state follows it. */
  onChanged: (control: Target) => unknown;
  onReset?: ((control: Target) => void) | undefined;
  /** Runs when the field moves to another record, in place of going back to the default. */
  onNewRecord?: (control: Target) => void;
}

/** The attributes of a styled `input`, `select` or `textarea`, from its wired props. */
export function useNativeControl<Target extends Control>(
  props: Attributes,
  options: Options<Target>,
): Attributes {
  const control = useRef<Target>(null);
  useFormReset(control, options.onReset);

  const ref = useMergedRef(control, props.ref as Ref<Target> | undefined);
  const { attributes, follow, recordKey } = useControl<Target>(
    { ...(props as object), ref },
    options.fieldType,
  );
  attributes.className = clsx(options.className, props.className as string | undefined);
  attributes.onChange = (event: ChangeEvent<Target>) => {
    (props.onChange as ((event: ChangeEvent<Target>) => void) | undefined)?.(event);
    follow(options.onChanged(event.currentTarget), event.currentTarget.value);
  };

  useNewRecord(recordKey, () => {
    if (!control.current) return;
    if (options.onNewRecord) options.onNewRecord(control.current);
    else if ('defaultChecked' in props) Object.assign(control.current, { checked: props.defaultChecked });
    else if ('defaultValue' in props) Object.assign(control.current, { value: props.defaultValue ?? '' });
  });
  return attributes;
}
