'use client';
import { ACTION_EVENT, dispatch, type ActionReport } from '@cortexui/contract/internal';
import type { ActionContext } from '@cortexui/primitives';
import { Ending, toFailure, type useActionLife } from '@cortexui/primitives/internal';
import { startTransition, useRef, useState, type SubmitEvent } from 'react';
import { constraintErrors } from './controls.js';
import { redactorOf } from './secrets.js';
import { useCommitted } from './useCommitted.js';
import type { Failure, FormErrorState } from './useFormErrors.js';
import { validate, type Faults, type Schema, type Verdict } from './validate.js';

type Submit = SubmitEvent<HTMLFormElement>;
type Handler = (context: ActionContext) => unknown;

interface Options<Values> {
  schema: Schema<Values> | undefined;
  action: string | ((data: FormData) => unknown) | undefined;
  onAction: ((values: Values, context: ActionContext) => unknown) | undefined;
  onSubmit: ((event: Submit) => unknown) | undefined;
  onError: ((error: unknown) => void) | undefined;
  /** Whether the form has an `errors` or `error` prop, so that their being empty means success. */
  declaresErrors: boolean;
  invalidMessage: string;
  life: ReturnType<typeof useActionLife>;
  errors: FormErrorState;
}

export interface Submission {
  submit: (event: Submit) => void;
  /** Shows why the browser's constraints stopped a submission. */
  rejectByConstraints: (form: HTMLFormElement) => void;
  isResuming: () => boolean;
  /** Whether this is the reset that React makes after a button's own `formAction`, though that has failed. */
  isResetAfterFailure: (form: HTMLFormElement) => boolean;
}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

const hasFaults = ({ fields, message }: Faults) => Boolean(message) || Object.keys(fields).length > 0;

/** Next.js redirects by throwing, and its router must be the one to catch that. */
const isNavigation = (error: unknown) =>
  String((error as { digest?: unknown } | null)?.digest).startsWith('NEXT_');

/** Takes a submission through validation to its handler, and reports how it ended. */
export function useSubmission<Values>(options: Options<Values>): Submission {
  const { schema, action, onAction, onSubmit, onError, life, errors } = options;
  const committed = useCommitted();
  const [, throwInRender] = useState();
  const resume = useRef<(event: Submit) => void>(undefined);

  const isReactResetDue = useRef(false);

  /** Shows a failure, and gives the report of it with the form's secrets cut out. */
  function show(failure: Failure, report: ActionReport): Ending {
    const { redact, origin } = failure;
    const fields = Object.entries(failure.fields).map(([name, text]) => [name, redact(text)] as const);
    errors.fail(origin === 'page' ? { origin, redact, fields: {} } : failure);
    return new Ending({
      ...report,
      message: redact(failure.message ?? options.invalidMessage),
      ...(fields.length > 0 && { fields: Object.fromEntries(fields) }),
    });
  }

  function showInvalid(form: HTMLFormElement, faults: Faults) {
    return show({ ...faults, origin: 'validation', redact: redactorOf(form) }, { status: 'invalid' });
  }

  function reject(form: HTMLFormElement, faults: Faults) {
    life.reset();
    dispatch(form, ACTION_EVENT, Promise.resolve(showInvalid(form, faults).report));
  }

  function rejectByConstraints(form: HTMLFormElement, submitter: HTMLElement | null = null) {
    // The schema has its say too, so that people learn of every fault at once, in the app's words.
    const verdict = validate(form, submitter, schema);
    if (verdict instanceof Promise) verdict.catch(onError ?? console.error);
    const faults = verdict instanceof Promise ? undefined : verdict.faults;
    reject(form, { ...faults, fields: { ...constraintErrors(form), ...faults?.fields } });
  }

  function start(form: HTMLFormElement, handler: Handler) {
    const redact = redactorOf(form);
    const fail = (error: unknown) => {
      if (isNavigation(error)) {
        throwInRender(() => {
          throw error;
        });
        return new Ending({});
      }
      const { code, message, fields = {} } = toFailure(error);
      // With no message of its own, an ActionError has its code for one, which is no headline for people.
      const isBare = message === code && hasFaults({ fields });
      const failure: Failure = { origin: 'handler', redact, fields, message: isBare ? undefined : message };
      const ending = show(failure, { status: 'error', code });
      queueMicrotask(() => (onError ?? console.error)(error));
      return ending;
    };
    errors.clear();
    life.start(form, (context) => {
      try {
        const returned = handler(context);
        if (isPromise(returned)) return Promise.resolve(returned).catch(fail);
        errors.restore();
        return returned;
      } catch (error) {
        return fail(error);
      }
    });
  }

  /** The failure that the page put in props while a handler ran, if it did. */
  function readFailure(form: HTMLFormElement, withFields: boolean) {
    const faults = errors.readProps(withFields);
    errors.restore();
    if (!hasFaults(faults)) return undefined;
    const code = faults.message ? undefined : 'invalid-input';
    return show({ ...faults, origin: 'page', redact: redactorOf(form) }, { status: 'error', code });
  }

  function undeclared() {
    errors.restore();
    return new Ending({});
  }

  async function settle(form: HTMLFormElement, running: PromiseLike<unknown>, withFields: boolean) {
    await running;
    await committed();
    return readFailure(form, withFields);
  }

  function runOnAction(form: HTMLFormElement, values: Values, context: ActionContext) {
    const returned = onAction?.(values, context);
    return isPromise(returned) ? settle(form, returned, false) : undefined;
  }

  /**
   * Left to itself, React resets the form however the action ends. Run in a transition of ours, the action
   * still drives `useFormStatus`, and the form is reset only if it succeeds.
   */
  async function runAction(form: HTMLFormElement, run: () => unknown) {
    let running: Promise<unknown> | undefined;
    let rendered: Promise<void> | undefined;
    let isAsync = false;
    startTransition(async () => {
      rendered = committed();
      running = new Promise((resolve) => {
        const returned = run();
        isAsync = isPromise(returned);
        resolve(returned);
      });
      await running.catch(() => {});
    });
    await rendered;
    await running;

    const failure = readFailure(form, true);
    if (failure) return failure;
    HTMLFormElement.prototype.reset.call(form);
    // The dispatcher of `useActionState` returns nothing, so only props can say how it went.
    return isAsync || options.declaresErrors ? undefined : new Ending({});
  }

  /** Hands a valid submission on. Gives what is left to run, or nothing if it is the browser's. */
  function deliver(event: Submit, values: Values): Handler | undefined {
    const { currentTarget: form, nativeEvent } = event;
    const returned = onSubmit?.(event);
    if (event.isDefaultPrevented())
      return isPromise(returned) ? () => settle(form, returned, true) : undefined;
    const formAction = nativeEvent.submitter?.getAttribute('formaction');
    // React writes a function as a `javascript:` URL.
    isReactResetDue.current = Boolean(formAction?.startsWith('javascript:'));
    if (typeof formAction === 'string') return undefined;

    if (onAction) {
      event.preventDefault();
      return (context) => runOnAction(form, values, context);
    }
    if (typeof action !== 'function') return undefined;
    event.preventDefault();
    return () => runAction(form, () => action(new FormData(form, nativeEvent.submitter)));
  }

  async function finishValidating(event: Submit, pending: Promise<Verdict<Values>>, context: ActionContext) {
    const { currentTarget: form, nativeEvent } = event;
    const { submitter } = nativeEvent;
    const held = () => JSON.stringify([...new FormData(form)]);
    let checked = held();
    let verdict = await pending;
    const isDirect = onAction && !onSubmit && !submitter?.hasAttribute('formaction');

    // All but `onAction` need a live event, and a form takes none until the last has been dispatched.
    if (!isDirect) await new Promise((resolve) => setTimeout(resolve));
    // They also read the form afresh, so what was typed in the meantime must pass as well.
    while (!isDirect && !verdict.faults && checked !== held()) {
      checked = held();
      verdict = await validate(form, submitter, schema);
    }
    if (verdict.faults) return showInvalid(form, verdict.faults);
    const { values } = verdict;
    if (isDirect) return runOnAction(form, values, context) ?? undeclared();

    let running: unknown;
    resume.current = (resumed) => void (running = deliver(resumed, values)?.(context));
    if (form.isConnected)
      HTMLFormElement.prototype.requestSubmit.call(form, submitter?.isConnected ? submitter : null);
    resume.current = undefined;
    return running ?? undeclared();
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

    // `onAction` is promised the schema's type, so no button can skip the schema for it.
    const isForOnAction = onAction && !submitter?.hasAttribute('formaction');
    const verdict = validate(form, submitter, skipsChecks && !isForOnAction ? undefined : schema);
    if (verdict instanceof Promise) {
      event.preventDefault();
      return start(form, (context) => finishValidating(event, verdict, context));
    }
    if (verdict.faults) {
      event.preventDefault();
      return reject(form, verdict.faults);
    }

    const handler = deliver(event, verdict.values);
    if (handler) return start(form, handler);
    life.reset();
    errors.clear();
    errors.restore();
  }

  function isResetAfterFailure(form: HTMLFormElement) {
    const isDue = isReactResetDue.current;
    isReactResetDue.current = false;
    return isDue && Boolean(form.querySelector('.cx-error-summary,[aria-invalid=true]'));
  }

  return { submit, rejectByConstraints, isResetAfterFailure, isResuming: () => Boolean(resume.current) };
}
