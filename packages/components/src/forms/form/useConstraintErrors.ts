'use client';
import { AGENT_ACTIVE } from '@cortexui/contract/internal';
import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { isPress, type Control } from './controls.js';

/**
 * Takes over from the browser's bubble when constraints stop a submission. Native validation stays on, so it
 * still works before hydration. A quiet `checkValidity()` fires the same event, so only one that comes with a
 * press of a button or of Enter, or from an agent, counts as a submission.
 */
export function useConstraintErrors(
  formRef: RefObject<HTMLFormElement | null>,
  onRejected: (form: HTMLFormElement) => void,
): void {
  const latest = useRef(onRejected);
  useLayoutEffect(() => void (latest.current = onRejected));

  useEffect(() => {
    const form = formRef.current;
    if (!form) return undefined;
    let attempt: 'made' | 'rejected' | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const mark = (stage: typeof attempt) => {
      attempt = stage;
      clearTimeout(timer);
      timer = setTimeout(() => (attempt = undefined));
    };
    const notePress = (event: Event) => isPress(event) && mark('made');
    const listeners = Object.entries({
      click: notePress,
      keypress: notePress,
      input: () => (attempt = undefined),
      invalid(event: Event) {
        if ((event.target as Control).form !== form || !(attempt ?? form.hasAttribute(AGENT_ACTIVE))) return;
        event.preventDefault();
        // The event comes once for each control at fault, and the first shows them all.
        if (attempt === 'rejected') return;
        mark('rejected');
        latest.current(form);
      },
    });

    // On the root, because a control or a button may join the form from outside it.
    const root = form.getRootNode();
    for (const [type, listener] of listeners) root.addEventListener(type, listener, true);
    return () => {
      clearTimeout(timer);
      for (const [type, listener] of listeners) root.removeEventListener(type, listener, true);
    };
  }, [formRef]);
}
