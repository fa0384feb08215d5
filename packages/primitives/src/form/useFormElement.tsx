'use client';
import { useMemo, useState, type ReactElement, type SubmitEvent } from 'react';
import type { Attributes } from '../emit/toAttributes.js';
import { InFieldContext } from '../field/InFieldContext.js';
import { useScopedElement } from '../scope/useScopedElement.js';
import { FormStateContext } from './FormStateContext.js';

/**
 * Renders a `form` that takes no submission while it is loading or disabled.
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

  const formState = useMemo(() => ({ state, result, submitter }), [state, result, submitter]);
  return (
    <FormStateContext value={formState}>
      <InFieldContext value={false}>{useScopedElement('form', attributes, 'form')}</InFieldContext>
    </FormStateContext>
  );
}
