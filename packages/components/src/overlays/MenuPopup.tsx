'use client';
import { useScopedElement, wrapText } from '@cortexui/primitives/internal';
import {
  Suspense,
  useLayoutEffect,
  useRef,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { useMenuHost } from './MenuContext.js';
import { placePopup } from './placePopup.js';
import { passedDown, watchLeaving } from './popupOfButton.js';
import { ITEM, itemsOf, useMenuKeys } from './useMenuKeys.js';

/** What takes focus as a menu opens: an item for a keyboard, and the list for a pointer. */
export type Opening = 'first' | 'last' | 'list';

interface MenuPopupProps {
  id: string;
  button: RefObject<HTMLElement | null>;
  buttonId: string;
  /** The items inherit the record, scope and roles in these. */
  buttonProps: object;
  opening: Opening | undefined;
  align: 'start' | 'end';
  children: ReactNode;
}

/** Focus follows the mouse, so that one item at a time is marked. */
function followPointer({ currentTarget, target, type, pointerType }: PointerEvent<HTMLElement>) {
  if (pointerType === 'touch' || !currentTarget.contains(target as Node)) return;
  if (!currentTarget.matches(':focus-within') || currentTarget.querySelector('input:focus')) return;
  const item = type === 'pointermove' && (target as Element).closest<HTMLElement>(ITEM);
  (item || currentTarget).focus({ preventScroll: true });
}

/** The list of a `Menu`. */
export function MenuPopup({
  id,
  button,
  buttonId,
  buttonProps,
  opening,
  align,
  children,
}: MenuPopupProps): ReactElement {
  const { close, dismiss } = useMenuHost('MenuPopup');
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const [menu, anchor] = [ref.current, button.current];
    if (!opening || !menu || !anchor) return undefined;
    const stops = [watchLeaving(menu, anchor, dismiss), placePopup(menu, anchor, close, align)];
    const item = opening === 'list' ? undefined : itemsOf(menu).at(opening === 'first' ? 0 : -1);
    (item ?? menu).focus();
    return () => stops.forEach((stop) => stop());
  }, [opening, align, button, close, dismiss]);

  return useScopedElement('div', {
    ...passedDown(buttonProps),
    ref,
    id,
    role: 'menu',
    'aria-labelledby': buttonId,
    tabIndex: -1,
    hidden: !opening,
    className: 'cx-menu cx-placed',
    onKeyDown: useMenuKeys(close),
    onPointerMove: followPointer,
    onPointerLeave: followPointer,
    // Items that wait for data must not hold up the page around a closed menu.
    children: <Suspense>{wrapText(children)}</Suspense>,
  });
}
