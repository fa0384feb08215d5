/** The events by which a page's modals and menus close themselves, trap focus or lock scrolling. */
const EVENTS =
  'pointerdown pointerup mousedown mouseup click dblclick auxclick contextmenu touchstart touchmove touchend wheel keydown keypress keyup focus blur focusin focusout';

const HIDING = ['inert', 'aria-hidden'];

export interface Isolation {
  intercept: (event: Event) => void;
  end: () => void;
}

/**
 * Keeps the page from noticing a dialog. The page's own modal would take a press in it for a press outside, and close.
 * So its events stop at the window and go only to `onEvent`. Default actions still run.
 */
export function isolate(dialog: Element, panel: Element, onEvent: (event: Event) => void): Isolation {
  const isOurs = (target: EventTarget | null) =>
    target === dialog || (target instanceof Node && panel.contains(target));

  function intercept(event: Event) {
    // Focus returns to the page's field afterwards, so hide both the blur and the focus from it.
    const isFocus = /^(focus|blur)/.test(event.type) && event.target instanceof Element;
    if (!isFocus && !isOurs(event.target)) return;
    if (event.type === 'keydown') event.stopImmediatePropagation();
    else event.stopPropagation();
    onEvent(event);
  }
  for (const type of EVENTS.split(' ')) window.addEventListener(type, intercept, true);

  // Some modals hide whatever is added to the page while they are open.
  const observer = new MutationObserver(() => HIDING.forEach((name) => dialog.removeAttribute(name)));
  observer.observe(dialog, { attributeFilter: HIDING });

  return {
    intercept,
    end() {
      observer.disconnect();
      for (const type of EVENTS.split(' ')) window.removeEventListener(type, intercept, true);
    },
  };
}
