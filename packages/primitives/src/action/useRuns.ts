'use client';
import type { ActionReport } from '@cortexui/contract/internal';
import { useState } from 'react';
import type { Attributes } from '../emit/toAttributes.js';
import { logUnexpected, runHandler, type ActionContext } from './runHandler.js';
import type { ShowError } from './showErrorBeside.js';
import { showErrorOnPage } from './showErrorOnPage.js';

/** For each action whose failure is showing over the page, the function that removes it on a retry. */
const errorsOnPage = /* @__PURE__ */ new Map<string, () => void>();

/** One call of an action's handler. */
export interface Run extends Omit<ActionReport, 'status'> {
  status: 'loading' | 'success' | 'error';
  element: Element;
  /** The action and the record that it belongs to. */
  identity: string;
  /** The `state` prop and the visit that it was last rendered with. A failure has none until it has been shown. */
  declared?: string;
}

export interface ActionLife {
  run: Run | undefined;
  /** Pass `undefined` to forget the last outcome. */
  setRun: (run: Run | undefined) => void;
  /** True from the click on, even before React has rendered the loading state. */
  isRunning: () => boolean;
  start: (element: Element, handler: (context: ActionContext) => unknown) => void;
  identity: string;
  tracking: Tracking;
  showError: ShowError;
}

interface Tracking {
  /** The latest unfinished run of each identity. */
  busy: Map<string, Run>;
  /** The identity whose failure `useRunEffect` is ready to show in place. */
  shown?: string | undefined;
  /** A failure that nobody has been shown yet. */
  unseen?: Run | undefined;
}

/** Shows the unseen failure, if there is one, over the page. */
export function showUnseen(tracking: Tracking): void {
  const { unseen } = tracking;
  if (!unseen) return;
  tracking.unseen = undefined;
  const text = [unseen.message, ...Object.values(unseen.fields ?? {})].join('\n');
  errorsOnPage.set(unseen.identity, showErrorOnPage(unseen.element, text));
}

/** Lets React render the click first. Then calls `showUnseen`, unless the control is there to show the failure. */
export function showUnseenSoon(tracking: Tracking): void {
  if (tracking.unseen)
    queueMicrotask(() => tracking.unseen?.identity === tracking.shown || showUnseen(tracking));
}

/**
 * Tracks the runs of one action, form or field, and writes their state and result into `attributes`.
 * Pass the result to `useRunEffect`. A change of `visit` forgets the last outcome.
 */
export function useRuns(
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
    // An unfinished run stays in state, because a virtualised row may come back to its record.
    if (run.status !== 'loading') setRun(undefined);
    run = undefined;
  } else if (run && run.declared !== declared) {
    run = run.status === 'loading' || !run.declared ? { ...run, declared } : undefined;
    setRun(run);
  }

  const state = given === 'idle' && run ? run.status : given;
  attributes['data-ai-state'] = state;
  if (run?.status === 'error' && state !== 'loading' && state !== 'success') {
    attributes['data-ai-result'] ??= `error:${run.message}`;
  } else if (run?.status === 'success' && state === 'success') {
    attributes['data-ai-result'] ??= 'success';
  }

  return {
    run,
    setRun,
    identity,
    tracking,
    showError,
    isRunning: () => busy.has(identity),
    start(element, handler) {
      const started: Run = { status: 'loading', element, identity, declared };
      busy.set(identity, started);
      errorsOnPage.get(identity)?.();
      setRun(started);
      runHandler(element, handler, ({ status, ...report }, thrown) => {
        // Only a field's saves can overlap, and the latest one decides.
        if (busy.get(identity) !== started) return;
        // It stays busy to the end of the tick, so that a second click in that tick runs nothing.
        queueMicrotask(() => busy.get(identity) === started && busy.delete(identity));
        const failure = status === 'error' && (tracking.unseen = { ...report, status, element, identity });
        setRun((current) => {
          if (current && current.identity !== identity) return current;
          return failure || (current && status === 'success' ? { ...current, status } : undefined);
        });
        showUnseenSoon(tracking);
        if (thrown) (onError ?? logUnexpected)(thrown.error);
      });
    },
  };
}
