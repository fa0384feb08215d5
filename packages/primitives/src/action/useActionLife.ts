'use client';
import { useLayoutEffect } from 'react';
import { showUnseen, showUnseenSoon, useRuns, type ActionLife } from './useRuns.js';

const SUCCESS_MS = 2000;

/** Shows a failure next to its control, and clears a success after two seconds. */
export function useRunEffect({ run, identity, tracking, showError, setRun }: ActionLife): void {
  useLayoutEffect(() => {
    tracking.shown = identity;
    const timer = run?.status === 'success' ? setTimeout(setRun, SUCCESS_MS) : undefined;
    let hide: (() => void) | undefined;
    if (run?.status === 'error') {
      hide = showError(run.element, run.message ?? '');
      if (hide) tracking.unseen = undefined;
      showUnseen(tracking);
    }
    return () => {
      hide?.();
      clearTimeout(timer);
      tracking.shown = undefined;
      // A handler may close its own dialog as it fails.
      showUnseenSoon(tracking);
    };
  }, [run, identity, tracking, showError, setRun]);
}

/** `useRunEffect` as a component. A button renders it only during and after a run, so idle buttons mount no effect. */
export function RunEffect(life: ActionLife): undefined {
  useRunEffect(life);
}

/** Tracks the runs of one form or field, and shows how each one ends. */
export function useActionLife(...options: Parameters<typeof useRuns>): ActionLife {
  const life = useRuns(...options);
  useRunEffect(life);
  return life;
}
