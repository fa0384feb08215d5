import type { Call } from '../../core/call.js';
import { flush, settle, waitWhile } from '../../core/waiting.js';
import { fire, moveFocus } from '../../dom/input.js';

/** Older handlers still go by these. */
const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Enter: 13,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Delete: 46,
};

/** Presses and releases a key. `byDefault` stands for what the browser would do, unless a handler prevents it. */
export async function press(
  element: Element,
  key: string,
  modifiers?: KeyboardEventInit,
  byDefault?: () => void,
): Promise<void> {
  const keyCode = KEY_CODES[key] ?? key.toUpperCase().charCodeAt(0);
  const init = {
    key,
    code: key in KEY_CODES ? key : '',
    keyCode,
    which: keyCode,
    cancelable: true,
    ...modifiers,
  };
  if (fire(element, 'KeyboardEvent', 'keydown', init)) byDefault?.();
  fire(element, 'KeyboardEvent', 'keyup', init);
  await flush();
}

export const focusedNear = (element: Element): Element =>
  (element.getRootNode() as Document).activeElement ?? element.ownerDocument.activeElement ?? element;

export async function focus(element: Element): Promise<void> {
  if (focusedNear(element) !== element) moveFocus(element, 'focus');
  await flush();
}

/** Gives a widget one frame to react. Waits count frames, not time, so a busy machine does not cut them short. */
export async function beat({ session, signal }: Call): Promise<void> {
  const { document } = session.window;
  if (document.visibilityState === 'visible' && session.window.requestAnimationFrame) {
    const drawn = new AbortController();
    session.window.requestAnimationFrame(() => drawn.abort());
    // A test's fake clock may never draw a frame.
    if (!signal.aborted) await waitWhile(() => true, [document.body], drawn.signal, 100);
    await settle(document);
  } else await waitWhile(() => true, [document.body], signal, 40);
}

/** What `look` finds within so many beats, each of about a twentieth of a second. */
export async function until<Found>(call: Call, beats: number, look: () => Found): Promise<Found> {
  await flush();
  let found = look();
  for (let left = beats; !found && left > 0 && !call.signal.aborted; left--) {
    await beat(call);
    found = look();
  }
  return found;
}
