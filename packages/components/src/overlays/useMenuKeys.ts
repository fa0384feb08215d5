'use client';
import { useRef, type KeyboardEvent } from 'react';

/** How long a pause ends a word that is being typed. */
const TYPING_MS = 500;

export const ITEM = '[role^=menuitem]';

export function itemsOf(menu: Element): HTMLElement[] {
  return [...menu.querySelectorAll<HTMLElement>(ITEM)].filter((item) => !item.closest('[hidden]'));
}

/** The keys of an open menu: arrows, Home, End and letters move, Enter and Space choose, Escape and Tab leave. */
export function useMenuKeys(close: () => void): (event: KeyboardEvent<HTMLElement>) => void {
  const typed = useRef({ text: '', at: 0 });

  return (event) => {
    const { key, currentTarget: menu, timeStamp } = event;
    const target = event.target as HTMLElement;
    // React carries keys out of a portal, such as a dialog that an item has opened.
    if (!menu.contains(target) || event.defaultPrevented) return;
    if (key === 'Tab') {
      // A real Tab continues from the button. A test's simulated Tab cannot.
      if (event.shiftKey || !event.nativeEvent.isTrusted) event.preventDefault();
      return close();
    }
    const isTextBox = target.matches('input,textarea,select') && !/^(Escape|Arrow(Up|Down))$/.test(key);
    if (event.ctrlKey || event.metaKey || event.altKey || isTextBox) return;

    const items = itemsOf(menu);
    const index = items.findIndex((item) => item.contains(target));
    const word = timeStamp - typed.current.at < TYPING_MS ? typed.current.text : '';
    const moves: Record<string, number> = {
      ArrowDown: index + 1,
      ArrowUp: Math.max(index, 0) - 1,
      Home: 0,
      End: -1,
    };
    const move = moves[key];

    if (key.length > 1) typed.current.text = '';
    if (key === 'Escape') close();
    else if (move !== undefined) items.at(move % items.length)?.focus();
    else if (key === 'Enter' || (key === ' ' && !word)) {
      // The key that opened the menu may still be held.
      if (!event.repeat) items[index]?.click();
    } else if (key.length === 1) {
      const letter = key.toLowerCase();
      // The same letter again moves to the next item that starts with it.
      const text = word === letter ? letter : word + letter;
      const from = text.length === 1 ? index + 1 : Math.max(index, 0);
      const match = [...items.slice(from), ...items.slice(0, from)].find((item) =>
        item.textContent.trim().toLowerCase().startsWith(text),
      );
      typed.current = { text: match ? text : '', at: timeStamp };
      match?.focus();
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };
}
