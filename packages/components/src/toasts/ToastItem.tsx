'use client';
import { AGENT_ACTIVE } from '@cortexui/contract/internal';
import type { ActionContext } from '@cortexui/primitives';
import { useEffect, useRef, type ReactElement } from 'react';
import { ActionButton } from '../actions/ActionButton.js';
import { StatusBanner } from '../display/StatusBanner.js';
import { Entity } from '../structure/Entity.js';
import { removeToasts, type ShownToast } from './toastStore.js';

const DEFAULT_MS = 6000;
const TICK_MS = 250;

/** True if somebody is reading the toast, or could not have read it yet. An agent reads it when its step ends. */
function isHeld(element: HTMLElement) {
  const page = element.ownerDocument;
  return (
    page.visibilityState === 'hidden' ||
    element.parentElement?.matches(':hover,:focus-within') ||
    element.querySelector('[data-ai-state=loading],[data-ai-state=error]') ||
    page.querySelector(`[${AGENT_ACTIVE}]`)
  );
}

/** One toast. It is a record, so its Undo button has a unique id and does not inherit a modal's record. */
export function ToastItem({ shown }: { shown: ShownToast }): ReactElement {
  const { id, variant = 'info', title, message, action } = shown;
  const ref = useRef<HTMLDivElement>(null);
  const close = () => removeToasts((each) => each === shown);

  const duration = variant === 'error' ? Infinity : (shown.duration ?? (action ? Infinity : DEFAULT_MS));
  useEffect(() => {
    if (duration === Infinity) return undefined;
    let left = duration;
    const timer = setInterval(() => {
      if (ref.current && !isHeld(ref.current)) left -= TICK_MS;
      if (left <= 0) removeToasts((each) => each === shown);
    }, TICK_MS);
    return () => clearInterval(timer);
  }, [shown, duration]);

  function run(context: ActionContext) {
    const returned = action?.onAction?.(context) as PromiseLike<unknown> | undefined;
    return typeof returned?.then === 'function' ? returned.then(close) : close();
  }

  return (
    <Entity ref={ref} entity="toast" entityId={id} className="cx-toast">
      <StatusBanner
        id="toast"
        // The surrounding live region announces it. Only an error is an alert itself.
        role={variant === 'error' ? 'alert' : 'group'}
        variant={variant}
        title={title}
        actions={action && <ActionButton variant="secondary" size="small" {...action} onAction={run} />}
        onDismiss={close}
      >
        {message}
      </StatusBanner>
    </Entity>
  );
}
