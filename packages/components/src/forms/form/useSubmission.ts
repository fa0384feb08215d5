'use client';
import type { ActionContext } from '@cortexui/primitives';
import { addCustomValues, logUnexpected } from '@cortexui/primitives/internal';
import { useRef, type SubmitEvent } from 'react';
import { constraintErrors, inexactNumbers } from './controls.js';
import { formActionOf, type ReactAction } from './formActionOf.js';
import { isPromise, useFormRun, type FormRun, type RunOptions } from './useFormRun.js';
import { hasFaults, validate, type Schema, type Verdict } from './validate.js';

type Submit = SubmitEvent<HTMLFormElement>;
type Handler = (context: ActionContext) => unknown;

interface Options<Values> extends RunOptions {
  schema: Schema<Values> | undefined;
  action: string | ReactAction | undefined;
  onAction: ((values: Values, context: ActionContext) => unknown) | undefined;
  onSubmit: ((event: Submit) => unknown) | undefined;
}

export interface Submission {
  submit: (event: Submit) => void;
  /** Shows why the browser's constraints stopped a submission. */
  rejectByConstraints: (form: HTMLFormElement) => void;
  isResuming: () => boolean;
}

/** Whether a button sends the form somewhere of its own. Server HTML may lack the attribute for a function. */
const hasOwnAction = (submitter: HTMLElement | null) =>
  Boolean(submitter?.hasAttribute('formaction') || formActionOf(submitter));

/** Takes a submission through validation to its handler. */
export function useSubmission<Values>(options: Options<Values>): Submission {
  const { schema, action, onAction, onSubmit, onError, life, errors, words } = options;
  const begin = useFormRun(options);
  const resume = useRef<(event: Submit) => void>(undefined);

  function rejectByConstraints(form: HTMLFormElement, submitter: HTMLElement | null = null) {
    // Run the schema too, so that people see every error at once, in the app's words.
    const verdict = validate(form, submitter, schema);
    if (verdict instanceof Promise) verdict.catch(onError ?? logUnexpected);
    const faults = verdict instanceof Promise ? undefined : verdict.faults;
    begin(form).reject({ ...faults, fields: { ...constraintErrors(form), ...faults?.fields } });
  }

  function runOnAction(run: FormRun, values: Values, context: ActionContext) {
    const returned = onAction?.(values, context);
    return isPromise(returned) ? run.settle(returned, false) : undefined;
  }

  /** Starts a valid submission. Returns the remaining work, or nothing if the browser submits. */
  function deliver(run: FormRun, event: Submit, values: Values): Handler | undefined {
    const { currentTarget: form, nativeEvent } = event;
    const submitter = nativeEvent.submitter ?? null;
    const returned = onSubmit?.(event);
    if (event.isDefaultPrevented()) return isPromise(returned) ? () => run.settle(returned, true) : undefined;

    const isOwn = hasOwnAction(submitter);
    if (onAction && !isOwn) {
      event.preventDefault();
      return (context) => runOnAction(run, values, context);
    }
    const chosen = isOwn ? formActionOf(submitter) : action;
    if (typeof chosen !== 'function') return undefined;
    event.preventDefault();
    // As in React, a button with an action of its own is not among the values.
    return () =>
      run.runAction(() => chosen(addCustomValues(form, new FormData(form, isOwn ? null : submitter))));
  }

  async function finishValidating(
    run: FormRun,
    event: Submit,
    pending: Promise<Verdict<Values>>,
    context: ActionContext,
  ) {
    const { currentTarget: form, nativeEvent } = event;
    const submitter = nativeEvent.submitter ?? null;
    const held = () => JSON.stringify([...new FormData(form)]);
    let checked = held();
    let verdict = await pending;
    const isDirect = onAction && !onSubmit && !hasOwnAction(submitter);

    // All but `onAction` need a live submit event, which cannot fire until the last one has finished.
    if (!isDirect) await new Promise((resolve) => setTimeout(resolve));
    // They also read the form again, so input typed meanwhile must be valid too.
    while (!isDirect && !verdict.faults && checked !== held()) {
      checked = held();
      verdict = await validate(form, submitter, schema);
    }
    if (verdict.faults) return run.invalid(verdict.faults);
    const { values } = verdict;
    if (isDirect) return runOnAction(run, values, context) ?? run.undeclared();

    let running: unknown;
    resume.current = (resumed) => void (running = deliver(run, resumed, values)?.(context));
    if (form.isConnected && run.isSameRecord())
      HTMLFormElement.prototype.requestSubmit.call(form, submitter?.isConnected ? submitter : null);
    resume.current = undefined;
    return running ?? run.undeclared();
  }

  function submit(event: Submit) {
    if (resume.current) return resume.current(event);
    if (life.isRunning()) return event.preventDefault();
    const { currentTarget: form, nativeEvent } = event;
    const submitter = nativeEvent.submitter ?? null;

    // A script may dispatch the event itself, past the browser's own check.
    const skipsChecks = submitter?.hasAttribute('formnovalidate');
    if (!skipsChecks && !form.hasAttribute('novalidate') && hasFaults({ fields: constraintErrors(form) })) {
      event.preventDefault();
      return rejectByConstraints(form, submitter);
    }

    const run = begin(form);
    const isForOnAction = onAction && !hasOwnAction(submitter);
    // An action or a URL gets the digits as text, so only a handler could round them.
    const inexact = {
      fields: isForOnAction || onSubmit ? inexactNumbers(form, words.formNumberTooLong) : {},
    };
    if (hasFaults(inexact)) {
      event.preventDefault();
      return run.reject(inexact, 'handler');
    }

    // `onAction` is promised the schema's type, so no button can skip the schema for it.
    const verdict = validate(form, submitter, skipsChecks && !isForOnAction ? undefined : schema);
    if (verdict instanceof Promise) {
      event.preventDefault();
      return run.start((context) => finishValidating(run, event, verdict, context));
    }
    if (verdict.faults) {
      event.preventDefault();
      return run.reject(verdict.faults);
    }

    const handler = deliver(run, event, verdict.values);
    if (handler) return run.start(handler);
    life.setRun(undefined);
    errors.clear();
    errors.restore();
  }

  return { submit, rejectByConstraints, isResuming: () => Boolean(resume.current) };
}
