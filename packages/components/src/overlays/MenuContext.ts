'use client';
import type { ShowError } from '@cortexui/primitives/internal';
import { createContext, useContext } from 'react';

/** What an item needs of its menu, which has closed by the time its action ends. */
export interface MenuHost {
  /** Closes the menu and focuses its button at once, so that a dialog which an item opens returns focus there. */
  close: () => void;
  /** Closes the menu, and leaves the focus where it is. */
  dismiss: () => void;
  /** Shows a failure beside the menu's button, and returns a cleanup function. */
  showError: ShowError;
  /** Shows an item's progress on the menu's button, and returns a cleanup function. */
  showState: (state: 'loading' | 'success') => () => void;
}

export const MenuContext = /* @__PURE__ */ createContext<MenuHost | null>(null);

export function useMenuHost(component: string): MenuHost {
  const host = useContext(MenuContext);
  if (!host) throw new Error(`${component} is outside a Menu. Render it as a child of <Menu>.`);
  return host;
}
