'use client';
import { useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { Panel } from './Panel.js';
import { useOverlayRoot } from './useOverlayRoot.js';

/** The props of `Inspector`. */
export interface InspectorProps {
  /**
   * Whether the panel starts open. While it is closed, the page is not read.
   * @default false
   */
  defaultOpen?: boolean | undefined;
  /**
   * The side of the window that it keeps to.
   * @default 'end'
   */
  side?: 'start' | 'end' | undefined;
}

/** An overlay for development that shows the page as an agent sees it, and calls its tools by hand. */
export function Inspector({ defaultOpen = false, side = 'end' }: InspectorProps): ReactElement | null {
  const root = useOverlayRoot();
  const [open, setOpen] = useState(defaultOpen);
  const toggle = useRef<HTMLButtonElement>(null);
  const panelId = useId();
  if (!root) return null;

  function onKeyDown(event: KeyboardEvent) {
    if (!open) return;
    // The app's shortcuts cannot tell that a field in here has focus.
    if (event.key !== 'Tab') event.stopPropagation();
    if (event.key !== 'Escape' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    setOpen(false);
    toggle.current?.focus();
  }

  return createPortal(
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- The keys come from its controls.
    <section
      className="inspector"
      aria-label="CortexUI inspector"
      lang="en"
      data-side={side}
      onKeyDown={onKeyDown}
    >
      <button
        ref={toggle}
        type="button"
        className="toggle"
        aria-expanded={open}
        aria-controls={open ? panelId : undefined}
        onClick={() => setOpen(!open)}
      >
        Inspector
      </button>
      {open && <Panel root={root} id={panelId} />}
    </section>,
    root,
  );
}
