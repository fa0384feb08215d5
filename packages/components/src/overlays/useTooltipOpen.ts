'use client';
import { AGENT_ACTIVE } from '@cortexui/contract/internal';
import { useEffect, useState, type RefObject } from 'react';
import { listen } from './listen.js';

const HOVER_MS = 400;
/** Long enough for the pointer to cross from the control to its tooltip. */
const LEAVE_MS = 120;

/** Closes the tooltip that is open, since only one shows at a time. */
let closeCurrent: (() => void) | undefined;

/** Whether a control's tooltip shows: under the pointer or on keyboard focus, until Escape or a press. */
export function useTooltipOpen(control: HTMLElement | null, tip: RefObject<HTMLElement | null>): boolean {
  const [isOpen, setOpen] = useState(false);

  useEffect(() => {
    if (!control) return undefined;
    const page = control.ownerDocument;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let hasKeyboardFocus = false;

    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Escape') return;
      // A modal around the control stays open.
      event.preventDefault();
      close();
    }
    function close() {
      clearTimeout(timer);
      hasKeyboardFocus = false;
      page.removeEventListener('keydown', onKeyDown, true);
      if (closeCurrent === close) closeCurrent = undefined;
      setOpen(false);
    }
    function open() {
      clearTimeout(timer);
      if (closeCurrent !== close) closeCurrent?.();
      closeCurrent = close;
      page.addEventListener('keydown', onKeyDown, true);
      setOpen(true);
    }

    const hover = {
      pointerenter(event: Event) {
        if ((event as PointerEvent).pointerType === 'touch') return;
        clearTimeout(timer);
        if (closeCurrent) open();
        else timer = setTimeout(open, HOVER_MS);
      },
      pointerleave() {
        clearTimeout(timer);
        if (!hasKeyboardFocus) timer = setTimeout(close, LEAVE_MS);
      },
    };
    const focus = {
      focusin({ target }: Event) {
        if (control.hasAttribute(AGENT_ACTIVE) || !(target as Element).matches(':focus-visible')) return;
        open();
        hasKeyboardFocus = true;
      },
      focusout: close,
      pointerdown: close,
      click: close,
    };
    const stops = [listen(control, { ...hover, ...focus }), listen(tip.current, hover)];
    return () => {
      stops.forEach((stop) => stop());
      close();
    };
  }, [control, tip]);

  return isOpen;
}
