'use client';
import { isSecretKind } from '@cortexui/contract/internal';
import { ScopeContext, toAttributes, type Attributes, type FieldProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useContext, useLayoutEffect, useState, type AriaAttributes } from 'react';
import { FieldContext } from './FieldContext.js';
import { useFieldError } from './useFieldError.js';

type ControlProps = FieldProps &
  AriaAttributes & { id?: string | undefined; type?: string | undefined; autoComplete?: string | undefined };

export interface Wired {
  /** The field's props, overridden by the control's, ready for the field hooks. */
  props: Attributes & Pick<FieldProps, 'name' | 'required' | 'disabled'>;
  /** The error, if no `FormField` is there to show it. */
  unshownError: string | undefined;
}

/**
 * Joins a control to the `FormField` and the `Form` around it, if any.
 * `hasOwnLabel` is for a control that shows a label itself, and so is not what the field's label points at.
 */
export function useWiring(own: ControlProps, hasOwnLabel = false): Wired {
  const field = useContext(FieldContext);
  const { inherited } = useContext(ScopeContext);
  const claims = field?.claims;
  useLayoutEffect(() => {
    const token = {};
    claims?.add(token);
    return () => void claims?.delete(token);
  }, [claims]);

  const name = own.name ?? field?.name;
  const ownError = useFieldError(name, own.error);
  const error = field?.error ?? ownError;
  const props: Wired['props'] = { ...field?.contract, ...toAttributes(own), name, error: undefined };
  props.required = own.required ?? field?.required;
  props.disabled = own.disabled || field?.disabled || props['data-ai-state'] === 'disabled';

  // A password stays one while a "show" button has changed its type.
  const isSecretNow = isSecretKind(own.type ?? props['data-ai-field-type'], own.autoComplete);
  const [secretName, setSecretName] = useState(isSecretNow ? (name ?? '') : undefined);
  if (isSecretNow && secretName !== (name ?? '')) setSecretName(name ?? '');
  if (secretName === (name ?? '')) props['data-ai-sensitive'] ??= 'true';

  if (error) {
    // A message may quote a secret, so agents read it from the page, where the runtime redacts it.
    const isSecret = (props['data-ai-sensitive'] ?? inherited['data-ai-sensitive'] ?? 'false') !== 'false';
    if (!isSecret) props.error = error.redacted;
    if (!props.disabled) props['data-ai-state'] ??= 'error';
  }
  if (error || props['data-ai-state'] === 'error') props['aria-invalid'] ??= true;

  if (field) {
    props['aria-describedby'] = clsx(field.errorId, field.hintId, own['aria-describedby']) || undefined;
    props['aria-errormessage'] ??= field.errorId;
  }
  if (field && !hasOwnLabel) {
    props.id ??= field.controlId;
    if (props.id !== field.controlId) props['aria-labelledby'] ??= field.labelId;
  } else if (!hasOwnLabel && !own['aria-labelledby']) props['aria-label'] ??= own.label;

  return { props, unshownError: field ? undefined : error?.text };
}
