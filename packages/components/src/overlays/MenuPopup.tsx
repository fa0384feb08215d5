'use client';
import { findUp } from '@cortexui/contract/internal';
import { toAttributes, useScopedElement, wrapText } from '@cortexui/primitives/internal';
import {
  Suspense,
  useLayoutEffect,
  useRef,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { listen } from './listen.js';
import { useMenuHost } from './MenuContext.js';
import { placePopup } from './placePopup.js';
import { ITEM, itemsOf, useMenuKeys } from './useMenuKeys.js';

const PASSED_DOWN = /^data-ai-(entity|entity-id|section|scope|required-roles|hidden)$/;
const OVERLAY = 'dialog,[role=dialog],[role=alertdialog],[data-ai-hidden=true]';

/** What takes focus as a menu opens: an item for a keyboard, and the list for a pointer. */
export type Opening = 'first' | 'last' | 'list';

interface MenuPopupProps {
  id: string;
  button: RefObject<HTMLElement | null>;
  buttonId: string;
  /** What these say of the button's record, scope and roles passes to the items. */
  buttonProps: object;
  opening: Opening | undefined;
  align: 'start' | 'end';
  children: ReactNode;
}

/** Whether a press or focus has left the menu. It has not if it went to something laid over it, such as the guard. */
function hasLeft(event: Event, menu: Element, button: Element) {
  const [target] = event.composedPath();
  if (!(target instanceof Element) || menu.contains(target) || button.contains(target)) return false;
  const overlay = findUp(target, (above) => above.matches(OVERLAY));
  return !overlay || overlay.contains(button);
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
    const leave = (event: Event) => hasLeft(event, menu, anchor) && dismiss();
    const stops = [...new Set([anchor.ownerDocument, anchor.getRootNode()])].map((root) =>
      listen(root, { pointerdown: leave, click: leave, focusin: leave }, true),
    );
    stops.push(placePopup(menu, anchor, align));
    const item = opening === 'list' ? undefined : itemsOf(menu).at(opening === 'first' ? 0 : -1);
    (item ?? menu).focus();
    return () => stops.forEach((stop) => stop());
  }, [opening, align, button, dismiss]);

  const inherited = Object.entries(toAttributes(buttonProps)).filter(([name]) => PASSED_DOWN.test(name));
  return useScopedElement('div', {
    ...Object.fromEntries(inherited),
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
