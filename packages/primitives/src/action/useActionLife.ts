'use client';
import type { ActionReport } from '@cortexui/contract/internal';
import { useLayoutEffect, useState } from 'react';
import type { Attributes } from '../emit/toAttributes.js';
import { logUnexpected, runHandler, type ActionContext } from './runHandler.js';
import type { ShowError } from './showErrorBeside.js';
import { showErrorOnPage } from './showErrorOnPage.js';

const SUCCESS_MS = 2000;

/** How to take away the failure that an operation has showing over the page, when it is tried again. */
const errorsOnPage = /* @__PURE__ */ new Map<string, () => void>();

/** The run that an element is tracking. */
export interface Run extends Omit<ActionReport, 'status'> {
  status: 'loading' | 'success' | 'error';
  element: Element;
  /** The operation and record that it belongs to. */
  identity: string;
  /** The `state` prop and the visit that it was last rendered with. A failure has none until it has been shown. */
  declared?: string;
}

export interface ActionLife {
  run: Run | undefined;
  /** True from activation on, even before React has rendered the loading state. */
  isRunning: () => boolean;
  start: (element: Element, handler: (context: ActionContext) => unknown) => void;
  /** Forgets the last outcome. */
  reset: () => void;
}

interface Tracking {
  /** The latest run in flight, by identity. */
  busy: Map<string, Run>;
  /** The identity that is on screen, if any is. */
  shown?: string | undefined;
  /** A failure that nobody has been shown yet. */
  untold?: Run | undefined;
}

/** Shows the untold failure over the page, unless it is about to be shown in its own place. */
function tell(tracking: Tracking, isHidden?: boolean) {
  const { untold, shown } = tracking;
  if (!untold || (untold.identity === shown && !isHidden)) return;
  tracking.untold = undefined;
  const text = [untold.message, ...Object.values(untold.fields ?? {})].join('\n');
  errorsOnPage.set(untold.identity, showErrorOnPage(untold.element, text));
}

/**
 * Tracks the runs of one action, form or field, and writes their state and result into `attributes`.
 * A change of `visit` forgets the last outcome. A run belongs to the `identity` that it started with.
 */
export function useActionLife(
  attributes: Attributes,
  onError: ((error: unknown) => void) | undefined,
  showError: ShowError,
  visit?: string,
  identity = `${attributes['data-ai-action']}\0${attributes['data-ai-entity']}\0${attributes['data-ai-entity-id']}`,
): ActionLife {
  const given = attributes['data-ai-state'] ?? 'idle';
  const declared = given + visit;
  const [tracking] = useState<Tracking>(() => ({ busy: new Map() }));
  const { busy } = tracking;
  let [run, setRun] = useState<Run>();

  if (run && run.identity !== identity) {
    // A run in flight is set aside and not dropped: a windowed row may come back to its record.
    if (run.status !== 'loading') setRun(undefined);
    run = undefined;
  } else if (run && run.declared !== declared) {
    run = run.status === 'loading' || !run.declared ? { ...run, declared } : undefined;
    setRun(run);
  }

  useLayoutEffect(() => {
    tracking.shown = identity;
    const timer = run?.status === 'success' ? setTimeout(setRun, SUCCESS_MS) : undefined;
    let hide: (() => void) | undefined;
    if (run?.status === 'error') {
      hide = showError(run.element, run.message ?? '');
      if (hide) tracking.untold = undefined;
      tell(tracking, true);
    }
    return () => {
      hide?.();
      clearTimeout(timer);
      tracking.shown = undefined;
      // A handler may close its own dialog as it fails.
      if (tracking.untold) queueMicrotask(() => tell(tracking));
    };
  }, [run, identity, tracking, showError]);

  const state = given === 'idle' && run ? run.status : given;
  attributes['data-ai-state'] = state;
  if (run?.status === 'error' && state !== 'loading' && state !== 'success') {
    attributes['data-ai-result'] ??= `error:${run.message}`;
  } else if (run?.status === 'success' && state === 'success') {
    attributes['data-ai-result'] ??= 'success';
  }

  return {
    run,
    isRunning: () => busy.has(identity),
    reset: () => setRun(undefined),
    start(element, handler) {
      const started: Run = { status: 'loading', element, identity, declared };
      busy.set(identity, started);
      errorsOnPage.get(identity)?.();
      setRun(started);
      runHandler(element, handler, ({ status, ...report }, thrown) => {
        // Only a field's saves can overlap, and the latest one decides.
        if (busy.get(identity) !== started) return;
        // Held to the end of the tick, so that a second click in it runs nothing.
        queueMicrotask(() => busy.get(identity) === started && busy.delete(identity));
        const failure = status === 'error' && (tracking.untold = { ...report, status, element, identity });
        setRun((current) => {
          if (current && current.identity !== identity) return current;
          return failure || (current && status === 'success' ? { ...current, status } : undefined);
        });
        tell(tracking);
        if (thrown) (onError ?? logUnexpected)(thrown.error);
      });
    },
  };
}
