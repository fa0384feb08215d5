'use client';
import {
  useCallback,
  useContext,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
  type Ref,
  type SubmitEvent,
} from 'react';
import type { Attributes } from '../emit/toAttributes.js';
import { useMergedRef } from '../emit/useMergedRef.js';
import { wrapText } from '../emit/wrapText.js';
import { OutsideFields } from '../field/InFieldContext.js';
import { inheritInto, ScopeContext } from '../scope/ScopeContext.js';
import { useRecordKey } from '../scope/useRecordKey.js';
import { useScopedElement } from '../scope/useScopedElement.js';
import { addCustomValues } from './customValues.js';
import { FormStateContext } from './FormStateContext.js';
import { FreshFields } from './FreshFields.js';

function onFormData({ target, currentTarget, formData }: FormDataEvent) {
  if (target === currentTarget) addCustomValues(target as HTMLFormElement, formData);
}

/**
 * Renders a `form` that takes no submission while it is loading or disabled, and starts afresh for each record.
 * `isResuming` lets through the one that a loading form makes itself.
 */
export function useFormElement(
  attributes: Attributes,
  onSubmit: ((event: SubmitEvent<HTMLFormElement>) => void) | undefined,
  isResuming?: () => boolean,
): ReactElement {
  const [submitter, setSubmitter] = useState<string | null>();
  attributes['data-ai-role'] ??= 'form';
  if (typeof attributes.id === 'string') attributes['data-ai-id'] ??= attributes.id;
  const state = (attributes['data-ai-state'] ??= 'idle');
  const result = attributes['data-ai-result'];

  attributes.onSubmit = (event: SubmitEvent<HTMLFormElement>) => {
    // React bubbles events through portals, so this may be the form of a modal inside this one.
    if (event.target !== event.currentTarget) return;
    if ((state === 'loading' || state === 'disabled') && !isResuming?.()) return event.preventDefault();
    setSubmitter(event.nativeEvent.submitter?.getAttribute('data-ai-id'));
    onSubmit?.(event);
  };

  const form = useRef<HTMLFormElement>(null);
  const attach = useCallback((element: HTMLFormElement | null) => {
    form.current = element ?? form.current;
    element?.addEventListener('formdata', onFormData);
  }, []);
  attributes.ref = useMergedRef(attach, attributes.ref as Ref<HTMLFormElement> | undefined);

  const recordKey = useRecordKey(inheritInto(attributes, useContext(ScopeContext)));
  attributes.children = (
    <FreshFields recordKey={recordKey} form={form}>
      {wrapText(attributes.children as ReactNode)}
    </FreshFields>
  );

  const formState = useMemo(() => ({ state, result, submitter }), [state, result, submitter]);
  return (
    <FormStateContext value={formState}>
      <OutsideFields>{useScopedElement('form', attributes, 'form')}</OutsideFields>
    </FormStateContext>
  );
}
