'use client';
import type { Field, GuardHook, GuardRequest } from '@cortexui/runtime';
import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { GuardDialog } from './GuardDialog.js';

interface Question {
  request: GuardRequest;
  fields: Field[];
  answer: (isAllowed: boolean) => void;
}

/** The runtime's `confirm` hook, and the dialog that it asks with. */
export function useGuardDialog(): [GuardHook, ReactNode] {
  const [question, setQuestion] = useState<Question>();
  const withdraw = useRef<() => void>(undefined);
  useEffect(() => () => withdraw.current?.(), []);

  const ask = useCallback<GuardHook>(
    (request, { signal }) =>
      new Promise((resolve) => {
        if (signal.aborted) return resolve(false);
        // This may come in the middle of a commit, where React allows no update.
        const onAbort = () => queueMicrotask(() => asked.answer(false));
        // Read now: once the dialog is open, the form lies behind it.
        const form = request.formId === undefined ? null : window.__CORTEX_UI__.getFormSchema(request.formId);
        const asked: Question = {
          request,
          fields: form?.fields ?? [],
          answer(isAllowed) {
            signal.removeEventListener('abort', onAbort);
            if (withdraw.current === onAbort) withdraw.current = undefined;
            // Closed first: the runtime then checks that the action is still within reach.
            flushSync(() => setQuestion((current) => (current === asked ? undefined : current)));
            resolve(isAllowed);
          },
        };
        signal.addEventListener('abort', onAbort);
        withdraw.current = onAbort;
        setQuestion(asked);
      }),
    [],
  );

  const dialog =
    question &&
    createPortal(
      <GuardDialog request={question.request} fields={question.fields} onAnswer={question.answer} />,
      document.body,
    );
  return [ask, dialog];
}
