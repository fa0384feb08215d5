'use client';
import type { ContractAttributes, FieldOption, FieldValue } from '@cortexui/contract';
import {
  FIELD_EVENT,
  holdsSecret,
  isSecretKind,
  withRecordIds,
  type ContractInput,
  type FieldAccess,
} from '@cortexui/contract/internal';
import {
  useCallback,
  useContext,
  useLayoutEffect,
  useRef,
  useState,
  type Ref,
  type RefCallback,
  type RefObject,
} from 'react';
import type { ContractProps, SafetyProps } from '../emit/props.js';
import { serialize, toAttributes, type Attributes } from '../emit/toAttributes.js';
import { useMergedRef } from '../emit/useMergedRef.js';
import { inheritInto, ScopeContext, type Scope } from '../scope/ScopeContext.js';
import { useRecordKey } from '../scope/useRecordKey.js';
import { OuterFieldContext } from './InFieldContext.js';
import { redact } from './redact.js';
import { useFieldSave, type FollowSave } from './useFieldSave.js';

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
  /** Called when an agent fills a custom control. Return a promise and the field's state follows it. */
  onValueChange?: ((value: Value) => unknown) | undefined;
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

/** Answers the runtime, and the form, when they ask to read or write a custom control. */
function useFieldAccess<Value extends FieldValue>(
  { value, onValueChange }: CustomControlProps<Value>,
  element: RefObject<Element | null>,
  follow: FollowSave,
) {
  const access = useRef<FieldAccess>(null);
  useLayoutEffect(() => {
    const set = onValueChange && ((next: FieldValue) => follow(onValueChange(next as Value), next));
    access.current = set || value !== undefined ? { get: () => value, set } : null;
  });
  return useCallback(
    (field: Element | null) => {
      const answer = (event: Event) =>
        Object.assign((event as CustomEvent<FieldAccess>).detail, access.current);
      element.current = field;
      field?.addEventListener(FIELD_EVENT, answer);
      return () => field?.removeEventListener(FIELD_EVENT, answer);
    },
    [element],
  );
}

/** True once a custom control has held a secret input, even while a "show" button reveals it. */
function useHeldSecret(element: RefObject<Element | null>, isCustom: boolean, isKnown: boolean) {
  const [wasSecret, setSecret] = useState(isKnown);
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- Any render may bring another control, and it is set only once.
  useLayoutEffect(() => {
    const field = element.current;
    if (wasSecret || !isCustom || !field) return;
    const controls = [field, ...field.querySelectorAll('input')];
    if (controls.some(holdsSecret))
      // oxlint-disable-next-line react/set-state-in-effect -- Only the DOM can tell, and this is before paint.
      setSecret(true);
  });
  return isCustom && (wasSecret || isKnown);
}

/** A field's attributes, with what our own controls need to save themselves and to follow their record. */
export interface FieldContract {
  attributes: Attributes;
  follow: FollowSave;
  recordKey: string;
  /** The element that has the attributes. */
  element: RefObject<Element | null>;
}

/** `useField` for our own controls. `isKnownSecret` marks a secret before the DOM can be read. */
export function useFieldContract<Value extends FieldValue, Target extends Element>(
  props: UseFieldOptions<Value, Target>,
  isKnownSecret = false,
): FieldContract {
  const { name: ownName, error, disabled, required, value, onValueChange, options, ref, ...rest } = props;
  const scope = useContext(ScopeContext);
  const outerName = useContext(OuterFieldContext)?.name;
  const name = ownName ?? outerName;
  const attributes = inheritInto(toAttributes(rest), scope);
  const element = useRef<Element>(null);
  const recordKey = useRecordKey(attributes);
  if (useHeldSecret(element, value !== undefined, isKnownSecret)) attributes['data-ai-sensitive'] ??= 'true';

  attributes['data-ai-role'] ??= 'field';
  attributes['data-ai-field-type'] ??= options
    ? Array.isArray(value)
      ? 'multiselect'
      : 'select'
    : typeOf(value);
  attributes['data-ai-state'] ??= disabled ? 'disabled' : error ? 'error' : 'idle';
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
    isSecretKind(attributes['data-ai-field-type'], attributes.autoComplete);
  if (value !== undefined && !isSecret) attributes['data-ai-value'] ??= serialize(value ?? '');
  if (error) attributes['data-ai-result'] ??= `error:${isSecret ? redact(error, [value]) : error}`;

  const follow = useFieldSave(attributes, element, recordKey, isSecret);
  attributes.ref = useMergedRef<Target>(useFieldAccess({ value, onValueChange }, element, follow), ref);
  scope.dialect?.(attributes);
  return { attributes, follow, recordKey, element };
}

/** The attributes alone, for a control that hands over all its props. */
export function useFieldAttributes<Value extends FieldValue, Target extends Element>(
  props: UseFieldOptions<Value, Target>,
): Attributes {
  return useFieldContract(props).attributes;
}

function typeOf(value: FieldValue | undefined) {
  return typeof value === 'boolean' ? 'checkbox' : typeof value === 'number' ? 'number' : 'text';
}

/** Returns props that make any control a field that agents can read and fill. */
export const useField = useFieldAttributes as unknown as <
  Value extends FieldValue = FieldValue,
  Target extends Element = HTMLElement,
>(
  options: UseFieldOptions<Value, Target>,
) => FieldAttributes<Target>;
