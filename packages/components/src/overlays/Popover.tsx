'use client';
import {
  ScopeContext,
  toAttributes,
  useMergedRef,
  useScopedElement,
  wrapText,
  type ActionProps,
  type Named,
  type NativeProps,
} from '@cortexui/primitives/internal';
import {
  useContext,
  useId,
  useLayoutEffect,
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { ActionButton, type ActionButtonProps } from '../actions/ActionButton.js';
import { useRevealedActions } from '../actions/revealedActions.js';
import { useControllable } from '../state/useControllable.js';
import { placePopup } from './placePopup.js';
import { passedDown, watchLeaving } from './popupOfButton.js';
import { focusFirst } from './useDialogContent.js';

interface PopoverOwnProps
  extends Omit<ActionProps, 'onAction' | 'onError' | 'type'>, Pick<ActionButtonProps, 'size'> {
  /** The text on the button, which also names the panel. */
  label: string;
  /** The panel's content. A function is given a way to close the panel. */
  children?: ReactNode | ((panel: { close: () => void }) => ReactNode);
  /**
   * How much the button stands out.
   * @default 'secondary'
   */
  variant?: 'primary' | 'secondary' | undefined;
  /**
   * The edge of the button that the panel lines up with.
   * @default 'start'
   */
  align?: 'start' | 'end' | undefined;
  /** Whether the panel is open, if you control that. */
  open?: boolean | undefined;
  /** Called as the panel opens or closes. */
  onOpenChange?: ((open: boolean) => void) | undefined;
}

/** The props of `Popover`, which go to its button. `action` names the action that opens it. */
export type PopoverProps = Omit<NativeProps<'button', PopoverOwnProps>, 'onError' | 'type'> & Named;

/** A button that opens a small panel beside it. The page stays usable, and agents know of the actions inside. */
export function Popover(props: PopoverProps): ReactElement {
  const { children, variant = 'secondary', align = 'start', open, onOpenChange, ref, ...rest } = props;
  const [isOpen, setOpen] = useControllable(open, false, onOpenChange);
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const hadFocus = useRef(false);
  const panelId = useId();
  const buttonId = rest.id ?? `${panelId}button`;

  const namesActions = toAttributes(rest)['data-ai-reveals'] === undefined;
  const getContent = () => (isOpen ? null : panel.current);
  useRevealedActions(button, namesActions ? getContent : undefined, useContext(ScopeContext).recordIds);

  const close = () => void setOpen(false);
  const latestClose = useRef(close);
  useLayoutEffect(() => void (latestClose.current = close));
  useLayoutEffect(() => {
    const [popup, anchor] = [panel.current, button.current];
    if (!popup || !anchor) return;
    // Not in the cleanup below, after which React would put the focus back in the hidden panel.
    if (!isOpen && hadFocus.current) anchor.focus({ preventScroll: true });
    hadFocus.current = false;
    if (!isOpen) return;
    const dismiss = () => latestClose.current();
    const stops = [placePopup(popup, anchor, dismiss, align), watchLeaving(popup, anchor, dismiss)];
    focusFirst(popup);
    if (!popup.matches(':focus-within')) popup.focus();
    return () => {
      hadFocus.current = popup.contains((popup.getRootNode() as Document).activeElement);
      stops.forEach((stop) => stop());
    };
  }, [isOpen, align]);

  function onClick(event: MouseEvent<HTMLButtonElement>) {
    rest.onClick?.(event);
    if (event.defaultPrevented) return;
    // An agent can press a button that is scrolled out of view, where its panel would open unseen.
    event.currentTarget.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    setOpen(!isOpen);
  }

  function closeOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !isOpen || event.defaultPrevented || event.nativeEvent.isComposing) return;
    // A modal around it stays open.
    event.preventDefault();
    close();
  }

  // The panel is always rendered, so that its fields keep their values and an action's run outlasts it.
  const popup = useScopedElement('div', {
    ...passedDown(rest),
    ref: panel,
    id: panelId,
    role: 'dialog',
    'aria-labelledby': buttonId,
    tabIndex: -1,
    hidden: !isOpen,
    className: 'cx-popover cx-placed',
    onKeyDown: closeOnEscape,
    children: wrapText(typeof children === 'function' ? children({ close }) : children),
  });

  return (
    <>
      <ActionButton
        actionType="read"
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        aria-controls={panelId}
        {...rest}
        id={buttonId}
        ref={useMergedRef(button, ref)}
        variant={variant}
        state={isOpen ? 'expanded' : rest.state}
        onClick={onClick}
        onKeyDown={(event) => {
          rest.onKeyDown?.(event);
          closeOnEscape(event);
        }}
      />
      {popup}
    </>
  );
}
