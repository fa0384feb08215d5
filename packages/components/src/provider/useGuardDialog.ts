'use client';
import type { GuardHook } from '@cortexui/runtime';
import { unavailable, withSignals } from '@cortexui/runtime/internal';
import { useCallback, useInsertionEffect, useRef } from 'react';
import type { Asker } from './question/askPerson.js';

/** The runtime's `confirm` hook. Its dialog loads with the first question, and closes if the provider unmounts. */
export function useGuardDialog(translations: object | undefined): GuardHook {
  const asker = useRef<Asker>({});
  const mounted = useRef<AbortSignal>(undefined);

  useInsertionEffect(() => void (asker.current.translations = translations), [translations]);
  useInsertionEffect(() => {
    const lifetime = new AbortController();
    mounted.current = lifetime.signal;
    // Some modals listen for Escape on the window, where only a listener that was added earlier can stop it.
    const onKeyDown = (event: Event) => asker.current.onKeyDown?.(event);
    window.addEventListener('keydown', onKeyDown, true);
    return () => {
      window.removeEventListener('keydown', onKeyDown, true);
      lifetime.abort();
    };
  }, []);

  return useCallback<GuardHook>(
    (request, call) =>
      withSignals([call.signal, mounted.current], async ({ signal }) => {
        const { askPerson } = await import('./question/askPerson.js').catch((cause: unknown) => {
          throw unavailable(cause);
        });
        return !signal.aborted && askPerson(request, asker.current, signal);
      }),
    [],
  );
}
