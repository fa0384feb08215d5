'use client';
import type { ActionContext, ContractProps, SafetyProps } from '@cortexui/primitives';
import {
  inheritInto,
  isShown,
  ScopeContext,
  toAttributes,
  useActionLife,
  useFormElement,
  useMergedRef,
  useRecordKey,
  wrapText,
  type NativeProps,
  type ShowError,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import {
  useContext,
  useId,
  useLayoutEffect,
  useRef,
  type ChangeEvent,
  type KeyboardEvent,
  type ReactElement,
  type SubmitEvent,
  type SyntheticEvent,
} from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { FieldContext } from '../field/FieldContext.js';
import { formMessages } from '../formMessages.js';
import type { Control } from './controls.js';
import { ErrorSummary } from './ErrorSummary.js';
import { FormErrorsContext } from './FormErrorsContext.js';
import type { FormValues } from './readValues.js';
import { useCatchUp } from './useCatchUp.js';
import { useConstraintErrors } from './useConstraintErrors.js';
import { useErrorClearing } from './useErrorClearing.js';
import { useFormErrors, type FieldErrors } from './useFormErrors.js';
import { useIsEditing } from './useIsEditing.js';
import { useSubmission } from './useSubmission.js';
import { hasFaults, type Schema } from './validate.js';

interface OwnProps<Values> extends ContractProps, SafetyProps {
  /** Names the form, and prefixes the ids of its fields. */
  id?: string | undefined;
  /** Any Standard Schema, such as Zod's or Valibot's. It must pass before anything is submitted. */
  schema?: Schema<Values> | undefined;
  /** Receives the typed values of a valid form, in place of `action`. Return a promise and the state follows it. */
  onAction?: ((values: Values, context: ActionContext) => unknown) | undefined;
  /**
   * Runs first on a valid form. `event.preventDefault()` cancels `onAction` and `action`, and the state then
   * follows the promise that it returns, if any.
   */
  onSubmit?: ((event: SubmitEvent<HTMLFormElement>) => unknown) | undefined;
  /** Receives what a handler threw. Without it, anything but an `ActionError` is logged. */
  onError?: ((error: unknown) => void) | undefined;
  /** Messages by field name, as from `useActionState`. Each is shown until its field is edited. */
  errors?: FieldErrors | null | undefined;
  /** What went wrong with the form as a whole. */
  error?: string | null | undefined;
}

/** The props of `Form`. */
export type FormProps<Values = FormValues> = NativeProps<'form', OwnProps<Values>>;

/** The summary shows a form's failure, provided that the form can be seen. */
const showInSummary: ShowError = (form) => (isShown(form) ? () => {} : undefined);

/** A form with typed values, validation and an error summary. Its submit button names the operation. */
export function Form<Values = FormValues>(props: FormProps<Values>): ReactElement {
  const { schema, action, onAction, onSubmit, onError, errors: givenErrors, error, ref, ...rest } = props;
  const formRef = useRef<HTMLFormElement>(null);
  const scope = useContext(ScopeContext);
  const attributes = inheritInto(toAttributes(rest), scope);
  const recordKey = useRecordKey(attributes);
  const life = useActionLife(attributes, onError, showInSummary, scope.visit, useId() + recordKey);
  const errors = useFormErrors(givenErrors, error, recordKey, scope.visit);
  const { submit, rejectByConstraints, isResuming } = useSubmission({
    schema,
    action,
    onAction,
    onSubmit,
    onError,
    life,
    errors,
    declaresErrors: 'errors' in props || 'error' in props,
    recordKey,
    words: useMessages(formMessages),
  });

  const isBusy = () => life.isRunning() || attributes['data-ai-state'] === 'loading';
  const forgetOutcome = () => {
    if (!isBusy()) life.setRun(undefined);
  };
  const noteEdit = useErrorClearing(errors, schema, forgetOutcome);
  // An error may reach the props after the handler has resolved.
  useLayoutEffect(() => {
    if (life.run?.status === 'success' && hasFaults(errors.readProps())) life.setRun(undefined);
  });
  const isEditing = useIsEditing(formRef);
  const noteSubmission = useCatchUp(isBusy);
  useConstraintErrors(formRef, (form) => {
    if (!isBusy()) rejectByConstraints(form);
  });

  // React bubbles events through portals, so each handler checks that the event is this form's.
  attributes.onChange = (event: ChangeEvent<HTMLFormElement>) => {
    isEditing.current = true;
    props.onChange?.(event);
    const control = event.target as Element as Control;
    if (control.form === event.currentTarget) noteEdit(event.currentTarget, control);
  };
  attributes.onSubmitCapture = (event: SubmitEvent<HTMLFormElement>) => {
    props.onSubmitCapture?.(event);
    if (event.target !== event.currentTarget || isResuming()) return;
    const { submitter } = event.nativeEvent;
    if (submitter) isEditing.current = false;
    noteSubmission(event.currentTarget, submitter);
  };
  attributes.onReset = (event: SyntheticEvent<HTMLFormElement>) => {
    if (event.target !== event.currentTarget) return;
    props.onReset?.(event);
    if (event.isDefaultPrevented()) return;
    errors.clear();
    forgetOutcome();
  };
  attributes.onKeyDown = (event: KeyboardEvent<HTMLFormElement>) => {
    props.onKeyDown?.(event);
    // This Enter belongs to an IME. Safari marks that by key code alone.
    const isComposing = event.nativeEvent.isComposing || event.keyCode === 229;
    if (event.key === 'Enter' && isComposing && (event.target as Element).localName === 'input')
      event.preventDefault();
  };

  attributes.action = action;
  attributes.ref = useMergedRef(formRef, ref);
  attributes.className = clsx('cx-form', props.className);
  attributes.children = (
    <FormErrorsContext value={errors.context}>
      <FieldContext value={null}>
        <ErrorSummary {...errors.summary} failures={errors.failures} isEditing={isEditing} />
        {wrapText(props.children)}
      </FieldContext>
    </FormErrorsContext>
  );
  scope.dialect?.(attributes, {
    errorCode: life.run?.code,
    errorCount: Object.keys(errors.summary.fields).length,
  });
  return useFormElement(attributes, submit, isResuming);
}
