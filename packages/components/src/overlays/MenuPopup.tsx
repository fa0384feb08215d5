'use client';
import { Menu as Base } from '@base-ui/react/menu';
import { toAttributes, useScopedElement } from '@cortexui/primitives/internal';
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { useMenuHost } from './MenuContext.js';

const PASSED_DOWN = /^data-ai-(entity|entity-id|section|scope|required-roles|hidden)$/;

interface MenuPopupProps {
  /** The props of the menu's button. What they say of its record, scope and roles passes to the items. */
  button: object;
  open: boolean;
  /** False once focus has been put on the button, from where an action or Tab may have moved it on. */
  returnsFocus: boolean;
  children: ReactNode;
}

/** The list of a `Menu`. */
export function MenuPopup({ button, open, returnsFocus, children }: MenuPopupProps): ReactElement {
  const { close } = useMenuHost('MenuPopup');
  const ref = useRef<HTMLDivElement>(null);
  // Base UI notes which item had focus as it left. In a list that is kept, that item would take it back.
  useLayoutEffect(() => {
    if (!open) return;
    for (const item of ref.current?.querySelectorAll('[data-tabindex]') ?? []) {
      item.removeAttribute('data-tabindex');
    }
  }, [open]);

  function onKeyDown({ key, nativeEvent }: KeyboardEvent) {
    // The browser then moves on from the button, as if the menu had never been there.
    if (key === 'Tab' && nativeEvent.isTrusted) close();
  }

  const inherited = Object.entries(toAttributes(button)).filter(([name]) => PASSED_DOWN.test(name));
  return useScopedElement(Base.Popup, {
    ...Object.fromEntries(inherited),
    ref,
    onKeyDown,
    className: 'cx-menu',
    finalFocus: returnsFocus ? undefined : false,
    children,
  });
}
