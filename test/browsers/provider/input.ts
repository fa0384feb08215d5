import { setTimeout } from 'node:timers/promises';
import type { Action, Driver } from '../drivers/driver.ts';
import { toKeyActions } from './keys.ts';

/** Where the mouse goes in the window, how often it clicks there, and for how many milliseconds it holds each click. */
export interface MouseInput {
  x: number;
  y: number;
  clicks: number;
  delay: number;
}

interface Keyboard {
  unreleased: string[];
}

/** Tests run in a frame, which must have the focus to get keys. With a selector, that element takes the focus. */
const focusScript = `
  const frame = document.querySelector('iframe[data-vitest]').contentWindow;
  if (arguments[0]) frame.document.querySelector(arguments[0]).focus();
  else if (frame.document.activeElement === frame.document.body) frame.focus();`;

/** The commands behind Vitest's `userEvent`, by the names that it calls them. They give real input. */
export function inputCommands(send: Driver) {
  async function press(text: string, { unreleased }: Keyboard, selector = ''): Promise<Keyboard> {
    const held = new Set(unreleased);
    await send('ExecuteScript', { script: focusScript, args: [selector] });
    // One at a time, so that the page can react between keys, as it can when a person types.
    for (const action of toKeyActions(text, held)) {
      await send('PerformActions', { actions: [{ id: 'keyboard', type: 'key', actions: [action] }] });
    }
    return { unreleased: [...held] };
  }

  let lastClick = { x: -1, y: -1, time: 0 };

  async function useMouse({ x, y, clicks, delay }: MouseInput): Promise<void> {
    // The browser would take a second click on the same spot, so soon, for a double click.
    if (Math.hypot(x - lastClick.x, y - lastClick.y) < 10)
      await setTimeout(Math.max(0, lastClick.time + 500 - Date.now()));
    const actions: Action[] = [{ type: 'pointerMove', x, y, duration: 0 }];
    const pause: Action[] = delay ? [{ type: 'pause', duration: delay }] : [];
    for (let click = 0; click < clicks; click++) {
      if (click > 0) actions.push(...pause);
      actions.push({ type: 'pointerDown', button: 0 }, ...pause, { type: 'pointerUp', button: 0 });
    }
    await send('PerformActions', { actions: [{ id: 'mouse', type: 'pointer', actions }] });
    if (clicks > 0) lastClick = { x, y, time: Date.now() };
  }

  return {
    __vitest_keyboard: (text: string, keyboard: Keyboard) => press(text, keyboard),
    __vitest_type: (selector: string, text: string, keyboard: Keyboard) => press(text, keyboard, selector),
    __vitest_tab: ({ shift }: { shift?: boolean }) =>
      press(shift ? '{Shift>}{Tab}{/Shift}' : '{Tab}', { unreleased: [] }),
    __vitest_cleanup: (keyboard: Keyboard) =>
      press(keyboard.unreleased.map((key) => `{/${key}}`).join(''), keyboard),
    useMouse,
  };
}
