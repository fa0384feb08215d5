'use client';
import { ACTION_EVENT, dispatch, type ActionReport } from '@cortexui/contract/internal';
import type { ActionContext } from '@cortexui/primitives';
import { Ending, logUnexpected, toFailure, type useActionLife } from '@cortexui/primitives/internal';
import { startTransition, useLayoutEffect, useRef, useState } from 'react';
import type { FormMessages } from '../formMessages.js';
import { markedErrors, watchAlerts } from './readPage.js';
import { redactorOf } from './secrets.js';
import { useCommitted } from './useCommitted.js';
import type { Failure, FormErrorState } from './useFormErrors.js';
import { hasFaults, type Faults } from './validate.js';

export interface RunOptions {
  onError: ((error: unknown) => void) | undefined;
  /** True if the form has an `errors` or `error` prop. Empty ones then mean success. */
  declaresErrors: boolean;
  recordKey: string;
  words: FormMessages;
  life: ReturnType<typeof useActionLife>;
  errors: FormErrorState;
}

/** The ways in which a submission can end. */
export interface FormRun {
  isSameRecord: () => boolean;
  /** Runs a handler, with the form's state following it. */
  start: (handler: (context: ActionContext) => unknown) => void;
  /** Stops before any handler. */
  reject: (faults: Faults, origin?: Failure['origin']) => void;
  invalid: (faults: Faults) => Ending;
  undeclared: () => Ending;
  /** Waits for a handler and for what it renders. `isAssumed` says that it may resolve without having saved. */
  settle: (running: PromiseLike<unknown>, isAssumed: boolean) => Promise<Ending>;
  runAction: (action: () => unknown) => Promise<Ending>;
}

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Next.js redirects by throwing, and its router must be the one to catch that. */
const isNavigation = (error: unknown) =>
  String((error as { digest?: unknown } | null)?.digest).startsWith('NEXT_');

/** Returns a function that starts a submission, then shows and reports its outcome. */
export function useFormRun(options: RunOptions): (form: HTMLFormElement) => FormRun {
  const { onError = logUnexpected, recordKey, words, life, errors } = options;
  const committed = useCommitted();
  const [, throwInRender] = useState();
  const shownRecord = useRef(recordKey);
  useLayoutEffect(() => void (shownRecord.current = recordKey));
  /** The record may change while a handler runs. Its outcome must not affect the new record. */
  const isSameRecord = () => shownRecord.current === recordKey;

  return (form) => {
    const redact = redactorOf(form);
    const readAlerts = watchAlerts(form);

    /** Shows a failure, and gives the report of it with the form's secrets cut out. */
    function show(faults: Faults, origin: Failure['origin'], report: ActionReport) {
      const fields = Object.entries(faults.fields).map(([name, text]) => [name, redact(text)] as const);
      if (isSameRecord()) errors.fail({ ...(origin === 'page' ? { fields: {} } : faults), origin, redact });
      return new Ending({
        ...report,
        message: redact(faults.message ?? words.formInvalid),
        ...(fields.length > 0 && { fields: Object.fromEntries(fields) }),
      });
    }

    function fail(error: unknown) {
      if (isNavigation(error)) {
        throwInRender(() => {
          throw error;
        });
        return new Ending({});
      }
      const { code, message, fields = {} } = toFailure(error);
      // An ActionError's default message is its code, which is not a heading for people.
      const isBare = message === code && hasFaults({ fields });
      queueMicrotask(() => onError(error));
      return show({ fields, message: isBare ? undefined : message }, 'handler', { status: 'error', code });
    }

    /** The outcome that the page shows, once the handler's updates have rendered. */
    function judge(isAssumed: boolean) {
      const success = new Ending({ status: 'success', ...(isAssumed && { isAssumed }) });
      const given = errors.readProps();
      const alerts = readAlerts();
      const marked = form.isConnected ? markedErrors(form, words.formFieldInvalid) : {};
      const faults = { fields: { ...marked, ...given.fields }, message: given.message ?? alerts.error };
      const isInDoubt = isAssumed && alerts.isInDoubt;
      // An error that shows on the next record may be about either of the two.
      if (!isSameRecord()) return hasFaults(faults) || isInDoubt ? new Ending({}) : success;
      errors.restore();
      if (hasFaults(faults)) {
        return show(faults, 'page', { status: 'error', code: faults.message ? undefined : 'invalid-input' });
      }
      return isInDoubt ? new Ending({}) : success;
    }

    return {
      isSameRecord,
      start(handler) {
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
      },
      reject(faults, origin = 'validation') {
        life.setRun(undefined);
        dispatch(form, ACTION_EVENT, Promise.resolve(show(faults, origin, { status: 'invalid' }).report));
      },
      invalid: (faults) => show(faults, 'validation', { status: 'invalid' }),
      undeclared() {
        errors.restore();
        return new Ending({});
      },
      async settle(running, isAssumed) {
        await running;
        await committed();
        return judge(isAssumed);
      },
      // React would reset the form even on failure. In our own transition, the action
      // still drives `useFormStatus`, and the form is reset only if it succeeds.
      async runAction(action) {
        let running: Promise<unknown> | undefined;
        let rendered: Promise<void> | undefined;
        let isAsync = false;
        startTransition(async () => {
          rendered = committed();
          running = new Promise((resolve) => {
            const returned = action();
            isAsync = isPromise(returned);
            resolve(returned);
          });
          await running.catch(() => {});
        });
        await rendered;
        await running;

        const ending = judge(!options.declaresErrors);
        if (ending.report.status !== 'success') return ending;
        if (isSameRecord()) HTMLFormElement.prototype.reset.call(form);
        // The dispatcher of `useActionState` returns nothing, so only props can say how it went.
        return isAsync || options.declaresErrors ? ending : new Ending({});
      },
    };
  };
}
