import { AGENT_ACTIVE } from '@cortexui/contract/internal';

type View = Window & typeof globalThis;

const BUBBLING = { bubbles: true, composed: true };

export function fire(
  element: Element,
  kind: 'Event' | 'FocusEvent' | 'InputEvent' | 'KeyboardEvent' | 'MouseEvent' | 'PointerEvent',
  type: string,
  init?: PointerEventInit | InputEventInit | KeyboardEventInit,
): boolean {
  const view = element.ownerDocument.defaultView as View;
  return element.dispatchEvent(new (view[kind] ?? view.MouseEvent)(type, { ...BUBBLING, ...init }));
}

/** Moves focus. A tab in the background gets no focus events from the browser, so it is sent them. */
export function moveFocus(element: Element, method: 'focus' | 'blur'): void {
  let isHeard = false;
  const hear = () => (isHeard = true);
  element.addEventListener(method, hear);
  (element as HTMLElement)[method]({ preventScroll: true });
  element.removeEventListener(method, hear);
  if (isHeard || element.ownerDocument.hasFocus()) return;
  fire(element, 'FocusEvent', method, { bubbles: false });
  fire(element, 'FocusEvent', method === 'focus' ? 'focusin' : 'focusout');
}

const MOUSE = { cancelable: true, pointerType: 'mouse', isPrimary: true, detail: 1 };

/** Presses and releases the mouse button, short of the `click` event that would run a handler. */
export function tap(element: Element): void {
  const pressed = { ...MOUSE, buttons: 1 };
  const hasMouseEvents = fire(element, 'PointerEvent', 'pointerdown', pressed);
  if (!hasMouseEvents || fire(element, 'MouseEvent', 'mousedown', pressed)) moveFocus(element, 'focus');
  fire(element, 'PointerEvent', 'pointerup', MOUSE);
  if (hasMouseEvents) fire(element, 'MouseEvent', 'mouseup', MOUSE);
}

/** The events of a person's click, in their order. Some widgets act on the press and others on the click. */
export function click(element: Element): void {
  tap(element);
  fire(element, 'MouseEvent', 'click', MOUSE);
}

/** Enters a control, changes it, and leaves it. */
export function edit(element: Element, change: () => void, inputType = 'insertText'): void {
  moveFocus(element, 'focus');
  change();
  fire(element, 'InputEvent', 'input', { inputType });
  fire(element, 'Event', 'change');
}

export function leave(element: Element): void {
  if ((element.getRootNode() as Document).activeElement === element) moveFocus(element, 'blur');
}

/** React shadows `value` on the element, and ignores an event whose value it saw being set. */
export function setValue(element: Element, text: string): void {
  Reflect.set(Object.getPrototypeOf(element) as object, 'value', text, element);
}

/** Shows people that an agent is at work, and tells handlers so. Returns how to take the mark off. */
export function markActive(elements: Element[], isConfirmed: boolean): () => void {
  for (const element of elements) element.setAttribute(AGENT_ACTIVE, isConfirmed ? 'confirmed' : 'true');
  return () => elements.forEach((element) => element.removeAttribute(AGENT_ACTIVE));
}
