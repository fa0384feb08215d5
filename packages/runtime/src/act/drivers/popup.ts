import { isRendered } from '@cortexui/contract/internal';
import type { Call } from '../../core/call.js';
import { entryAt } from '../../dom/entry.js';
import { click, leave, tap } from '../../dom/input.js';
import { pointedAt } from '../../widgets/aria.js';
import { mainOf, type Control } from '../../widgets/control.js';
import { focus, focusedNear, press, until } from './keyboard.js';

const POPUPS = '[role=listbox],[role=dialog],[role=grid]';

type Way = () => void | Promise<void>;

/** Presses on empty space beside a field: outside its popup, and inside any modal that it is in. */
export const tapOutside = (field: Element): void =>
  tap(field.closest('form,dialog,[role$=dialog],body') ?? field);

/** The popup of one combobox. */
export interface Popup {
  trigger: HTMLElement;
  /** Its element, while it is open. */
  element: () => Element | undefined;
  open: () => Promise<void>;
  /** Closes it, leaves the field, and waits until the page is within reach again. */
  close: () => Promise<void>;
}

export function popupOf(control: Control, call: Call): Popup {
  const trigger = mainOf(control).element as HTMLElement;
  const owner = control.handle?.element ?? trigger;
  const isBox = trigger.localName === 'input';
  const onShow = () => [...trigger.ownerDocument.querySelectorAll(POPUPS)].filter(isRendered);
  const others = new Set(onShow());
  let last: Element | undefined;

  function element() {
    if (owner.getAttribute('aria-expanded') === 'false') return undefined;
    const named = [owner, trigger].flatMap((each) => pointedAt(each, 'aria-controls', 'aria-owns'));
    const found = named.find(isRendered) ?? onShow().find((each) => !others.has(each));
    last = found ?? last;
    return found;
  }
  const isOpen = () => owner.getAttribute('aria-expanded') === 'true' || element() !== undefined;

  return {
    trigger,
    element,
    async open() {
      if (!isOpen()) await focus(trigger);
      // With Alt, the key opens the list and changes no choice.
      const byKey = () => press(trigger, 'ArrowDown', { altKey: true });
      const ways: Way[] = [byKey, () => click(trigger)];
      // In a text box, the plain key only moves the highlight.
      if (isBox) ways.push(() => press(trigger, 'ArrowDown'));
      else if (trigger.getAttribute('aria-haspopup') === 'dialog') ways.reverse();
      for (const way of ways) {
        if (isOpen()) break;
        await way();
        await until(call, 3, isOpen);
      }
      if (isOpen()) await until(call, isBox ? 3 : 20, element);
    },
    async close() {
      // Escape comes last for a text box, since it may empty the box, or reach a modal around the field.
      const escape = () =>
        press(focusedNear(trigger) === trigger.ownerDocument.body ? trigger : focusedNear(trigger), 'Escape');
      const ways: Way[] = isBox
        ? [() => leave(trigger), () => tapOutside(trigger), escape]
        : [escape, () => click(trigger)];
      for (const way of ways) {
        if (await until(call, 2, () => !isOpen())) break;
        await way();
      }
      const isGone = () => !last?.isConnected || !isRendered(last) || others.has(last);
      await until(call, 30, () => !trigger.isConnected || (isGone() && !entryAt(trigger).inert));
      leave(trigger);
    },
  };
}
