'use client';
import type { ContractAttributes, FieldOption, FieldValue } from '@cortexui/contract';
import {
  FIELD_EVENT,
  withRecordIds,
  type ContractInput,
  type FieldAccess,
} from '@cortexui/contract/internal';
import { useCallback, useContext, useLayoutEffect, useRef, type Ref, type RefCallback } from 'react';
import type { ContractProps, SafetyProps } from '../emit/props.js';
import { serialize, toAttributes, type Attributes } from '../emit/toAttributes.js';
import { useMergedRef } from '../emit/useMergedRef.js';
import { inheritInto, ScopeContext, type Scope } from '../scope/ScopeContext.js';

export interface FieldProps
  extends
    ContractProps,
    SafetyProps,
    Pick<ContractInput, 'fieldType' | 'fieldFormat' | 'required' | 'disabledReason'> {
  /** The key of the field's value. The default id is `<form id>-<name>`. */
  name?: string | undefined;
  /** What is wrong with the value. Sets the state to `error`. */
  error?: string | undefined;
  /** Sets the state to `disabled`. */
  disabled?: boolean | undefined;
}

export interface CustomControlProps<Value extends FieldValue = FieldValue> {
  /** What a custom control holds. Leave it out around a native control, which is read directly. */
  value?: Value | undefined;
  /** Called when an agent fills a custom control. */
  onValueChange?: ((value: Value) => void) | undefined;
  /** The choices of a custom control, which agents can then read while it is closed. */
  options?: readonly FieldOption[] | undefined;
}

/** What `useField` takes. */
export interface UseFieldOptions<Value extends FieldValue = FieldValue, Target extends Element = HTMLElement>
  extends FieldProps, CustomControlProps<Value> {
  /** Your own ref to the element, joined with the one that the hook needs. */
  ref?: Ref<Target> | undefined;
}

/** What `useField` gives: props to spread on a control or its wrapper. */
export interface FieldAttributes<Target extends Element = HTMLElement> extends ContractAttributes {
  ref: RefCallback<Target>;
}

function defaultId(name: string, { form, recordIds }: Scope) {
  return withRecordIds(form?.id ? `${form.id}-${name}` : name, recordIds.slice(form?.id ? form.depth : 0));
}

/** Answers the runtime when it asks to read or write a custom control. */
function useFieldAccess<Value extends FieldValue>({ value, onValueChange }: CustomControlProps<Value>) {
  const access = useRef<FieldAccess>(null);
  useLayoutEffect(() => {
    access.current =
      onValueChange || value !== undefined
        ? { get: () => value, set: onValueChange as FieldAccess['set'] }
        : null;
  });
  return useCallback((element: Element | null) => {
    const answer = (event: Event) =>
      Object.assign((event as CustomEvent<FieldAccess>).detail, access.current);
    element?.addEventListener(FIELD_EVENT, answer);
    return () => element?.removeEventListener(FIELD_EVENT, answer);
  }, []);
}

/** `useField` for our own controls, which hand over all their props. */
export function useFieldAttributes<Value extends FieldValue, Target extends Element>(
  props: UseFieldOptions<Value, Target>,
): Attributes {
  const { name, error, disabled, required, value, onValueChange, options, ref, ...rest } = props;
  const scope = useContext(ScopeContext);
  const attributes = inheritInto(toAttributes(rest), scope);

  attributes['data-ai-role'] ??= 'field';
  attributes['data-ai-field-type'] ??= options
    ? Array.isArray(value)
      ? 'multiselect'
      : 'select'
    : typeOf(value);
  attributes['data-ai-state'] ??= disabled ? 'disabled' : error ? 'error' : 'idle';
  if (error) attributes['data-ai-result'] ??= `error:${error}`;
  if (required !== undefined) attributes['data-ai-required'] ??= String(required);
  if (options) {
    attributes['data-ai-field-options'] ??= serialize(
      options.map((option) => ({
        value: option.value,
        label: option.label,
        disabled: option.disabled || undefined,
      })),
    );
  }
  if (name) {
    attributes['data-ai-field-name'] ??= name;
    attributes['data-ai-id'] ??= defaultId(name, scope);
  }

  const isSecret =
    (attributes['data-ai-sensitive'] ?? 'false') !== 'false' ||
    attributes['data-ai-field-type'] === 'password';
  if (value !== undefined && !isSecret) attributes['data-ai-value'] ??= serialize(value ?? '');

  attributes.ref = useMergedRef<Target>(useFieldAccess({ value, onValueChange }), ref);
  scope.dialect?.(attributes);
  return attributes;
}

function typeOf(value: FieldValue | undefined) {
  return typeof value === 'boolean' ? 'checkbox' : typeof value === 'number' ? 'number' : 'text';
}

/** Joins any control to the contract as a field that agents can read and fill. */
export const useField = useFieldAttributes as unknown as <
  Value extends FieldValue = FieldValue,
  Target extends Element = HTMLElement,
>(
  options: UseFieldOptions<Value, Target>,
) => FieldAttributes<Target>;
