'use client';
import { useCallback, useEffect, useId, useLayoutEffect, useRef, type RefObject } from 'react';
import { Ending, logUnexpected, toFailure } from '../action/runHandler.js';
import { showErrorBeside, type ShowError } from '../action/showErrorBeside.js';
import { useActionLife } from '../action/useActionLife.js';
import type { Attributes } from '../emit/toAttributes.js';
import { redact } from './redact.js';

/** Takes what `onValueChange` returned for a value. If that is a promise, the field's state follows it. */
export type FollowSave = (returned: unknown, value: unknown) => void;

/** Inside a label, the message would become part of the field's name. */
const showAfterField: ShowError = (field, message) =>
  showErrorBeside(field.closest('label') ?? field, message);

/** Tracks a self-saving field's state, like an action's. The field stays usable while it saves. */
export function useFieldSave(
  attributes: Attributes,
  element: RefObject<Element | null>,
  recordKey: string,
  isSecret: boolean,
): FollowSave {
  const life = useActionLife(attributes, undefined, showAfterField, undefined, useId() + recordKey);
  const latest = useRef({ life, isSecret });
  useLayoutEffect(() => void (latest.current = { life, isSecret }));

  // Forget the failure on submit, which sends the value anyway, and on reset.
  const isNamedFailure = life.run?.status === 'error' && Boolean(attributes['data-ai-field-name']);
  useEffect(() => {
    const form = isNamedFailure ? element.current?.closest('form') : undefined;
    const forget = () => latest.current.life.setRun(undefined);
    for (const type of ['submit', 'reset']) form?.addEventListener(type, forget);
    return () => ['submit', 'reset'].forEach((type) => form?.removeEventListener(type, forget));
  }, [element, isNamedFailure]);

  const supersede = useRef<() => void>(undefined);
  return useCallback(
    (returned, value) => {
      const { life: current, isSecret: mustRedact } = latest.current;
      const saving = returned as PromiseLike<unknown> | undefined;
      if (typeof saving?.then !== 'function' || !element.current) {
        if (current.run && !current.isRunning()) current.setRun(undefined);
        return;
      }

      function toEnding(error: unknown) {
        // A search that is cancelled has not failed.
        if ((error as Error | undefined)?.name === 'AbortError') return new Ending({});
        logUnexpected(error);
        const { message: general = '', code, fields = {} } = toFailure(error);
        // An `ActionError` with only `fields` has its code for a message.
        const message = (general === code && Object.values(fields)[0]) || general;
        return new Ending({
          status: 'error',
          code,
          message: mustRedact ? redact(message, [value]) : message,
        });
      }
      // A debounced handler may never settle its earlier promises, so nobody is left waiting for one.
      supersede.current?.();
      const ended = new Promise((resolve) => {
        supersede.current = () => resolve(new Ending({}));
        saving.then(resolve, (error) => resolve(toEnding(error)));
      });
      current.start(element.current, () => ended);
    },
    [element],
  );
}
