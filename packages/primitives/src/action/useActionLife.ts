'use client';
import type { ActionReport } from '@cortexui/contract/internal';
import { useLayoutEffect, useRef, useState } from 'react';
import type { Attributes } from '../emit/toAttributes.js';
import { runHandler, type ActionContext } from './runHandler.js';

const SUCCESS_MS = 2000;

/** The run that an element is tracking. */
export interface Run extends Omit<ActionReport, 'status'> {
  status: 'loading' | 'success' | 'error';
  element: Element;
  /** The operation and record that it belongs to. */
  identity: string;
  /** The `state` prop that it was last rendered with. A failure has none until it has been shown. */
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

/**
 * Tracks the runs of one action or form, and writes their state and result into `attributes`.
 * `showError` displays a failure and returns how to take it away again.
 */
export function useActionLife(
  attributes: Attributes,
  onError: ((error: unknown) => void) | undefined,
  showError?: (element: Element, message: string) => () => void,
): ActionLife {
  const identity = `${attributes['data-ai-action']}\0${attributes['data-ai-entity']}\0${attributes['data-ai-entity-id']}`;
  const declared = attributes['data-ai-state'] ?? 'idle';
  const running = useRef<Set<string>>(undefined);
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
    if (run?.status === 'error') return showError?.(run.element, run.message ?? '');
    if (run?.status !== 'success') return undefined;
    const timer = setTimeout(setRun, SUCCESS_MS);
    return () => clearTimeout(timer);
  }, [run, showError]);

  const state = declared === 'idle' && run ? run.status : declared;
  attributes['data-ai-state'] = state;
  if (run?.status === 'error' && state !== 'loading' && state !== 'success') {
    attributes['data-ai-result'] ??= `error:${run.message}`;
  } else if (run?.status === 'success' && state === 'success') {
    attributes['data-ai-result'] ??= 'success';
  }

  return {
    run,
    isRunning: () => Boolean(running.current?.has(identity)),
    reset: () => setRun(undefined),
    start(element, handler) {
      const busy = (running.current ??= new Set()).add(identity);
      setRun({ status: 'loading', element, identity, declared });
      runHandler(element, handler, ({ status, ...report }, thrown) => {
        // Held to the end of the tick, so that a second click in it runs nothing.
        queueMicrotask(() => busy.delete(identity));
        setRun((current) => {
          if (current && current.identity !== identity) return current;
          if (status === 'error') return { ...report, status, element, identity };
          return current && status === 'success' ? { ...current, status } : undefined;
        });
        if (thrown) (onError ?? console.error)(thrown.error);
      });
    },
  };
}
