'use client';
import { useMemo, useState, type ReactElement, type SubmitEvent } from 'react';
import type { ContractProps, NativeProps, SafetyProps } from '../emit/props.js';
import { toAttributes } from '../emit/toAttributes.js';
import { useScopedElement } from '../scope/useScopedElement.js';
import { FormStateContext } from './FormStateContext.js';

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
  const [submitter, setSubmitter] = useState<string | null>();
  const attributes = toAttributes(props);
  attributes['data-ai-role'] ??= 'form';
  attributes['data-ai-id'] ??= props.id;
  const state = (attributes['data-ai-state'] ??= 'idle');
  const result = attributes['data-ai-result'];

  attributes.action = action;
  attributes.onSubmit = (event: SubmitEvent<HTMLFormElement>) => {
    if (state === 'loading' || state === 'disabled') return event.preventDefault();
    setSubmitter(event.nativeEvent.submitter?.getAttribute('data-ai-id'));
    onSubmit?.(event);
  };

  const formState = useMemo(() => ({ state, result, submitter }), [state, result, submitter]);
  return (
    <FormStateContext value={formState}>{useScopedElement('form', attributes, 'form')}</FormStateContext>
  );
}
