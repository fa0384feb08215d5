'use client';
import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Menu as Base } from '@base-ui/react/menu';
import type { BaseUIEvent } from '@base-ui/react/types';
import { findUp } from '@cortexui/contract/internal';
import {
  showErrorBeside,
  useMergedRef,
  type ActionProps,
  type Named,
  type NativeProps,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx';
import { useMemo, useRef, useState, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';
import { ActionButton, type ActionButtonProps } from '../actions/ActionButton.js';
import { MenuContext, type MenuHost } from './MenuContext.js';
import { MenuPopup } from './MenuPopup.js';
import { usePopupContainer } from './usePopupContainer.js';

interface MenuOwnProps
  extends Omit<ActionProps, 'onAction' | 'onError' | 'type'>, Pick<ActionButtonProps, 'size'> {
  /** The text on the button, which also names the menu. */
  label: string;
  /** `MenuItem`, `MenuLink` and `MenuSeparator` elements. */
  children?: ReactNode;
  /**
   * How much the button stands out.
   * @default 'secondary'
   */
  variant?: 'primary' | 'secondary' | undefined;
  /**
   * Shows three dots in place of the label, as in a table row.
   * @default false
   */
  iconOnly?: boolean | undefined;
  /**
   * The edge of the button that the menu lines up with.
   * @default 'start'
   */
  align?: 'start' | 'end' | undefined;
  /** Called as the menu opens or closes. */
  onOpenChange?: ((open: boolean) => void) | undefined;
}

/** The props of `Menu`, which go to its button. `action` names the action that opens it. */
export type MenuProps = Omit<NativeProps<'button', MenuOwnProps>, 'onError' | 'type'> & Named;

const ICONS = {
  chevron: 'm4.5 6.5 3.5 3.5 3.5-3.5',
  dots: 'M3 8h.01M8 8h.01M13 8h.01',
  loading: 'M8 2.5A5.5 5.5 0 1 0 13.5 8',
  success: 'm3.5 8.5 3 3 6-7',
};

const OVERLAY = 'dialog,[role=dialog],[role=alertdialog],[data-ai-hidden=true]';

/** Whether a press or focus went to something laid over the page, such as the guard asking about an item. */
function wentToOverlay(event: Event, button: Element | null) {
  const target = event.type === 'focusout' ? (event as FocusEvent).relatedTarget : event.composedPath()[0];
  const overlay = target instanceof Element && findUp(target, (above) => above.matches(OVERLAY));
  return Boolean(overlay && !overlay.contains(button));
}

/** A press opens the menu on the next frame, which a background tab never has. A script's click opens it at once. */
function waitForClick(event: BaseUIEvent<SyntheticEvent>) {
  if (!event.nativeEvent.isTrusted) event.preventBaseUIHandler();
}

/** A button that opens a list of actions and links. */
export function Menu({
  children,
  variant = 'secondary',
  iconOnly = false,
  align = 'start',
  onOpenChange,
  id,
  ref,
  ...props
}: MenuProps): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const actions = useRef<Base.Root.Actions>(null);
  const declared = props['data-ai-state'] ?? props.state;
  const [open, setOpen] = useState(false);
  const [wasFocusReturned, setFocusReturned] = useState(false);
  const [portal, place] = usePopupContainer();
  const [progress, setProgress] = useState<{ state: 'loading' | 'success' }[]>([]);

  const host = useMemo<MenuHost>(
    () => ({
      close() {
        actions.current?.close();
        button.current?.focus({ preventScroll: true });
      },
      showError: (item, message) => showErrorBeside(button.current ?? item, message),
      showState(state) {
        const entry = { state };
        setProgress((all) => [...all, entry]);
        return () => setProgress((all) => all.filter((other) => other !== entry));
      },
    }),
    [],
  );

  function change(next: boolean, { reason, event, cancel }: Base.Root.ChangeEventDetails) {
    const isLeaving = reason === 'outside-press' || reason === 'focus-out';
    if (next ? declared === 'loading' : isLeaving && wentToOverlay(event, button.current)) return cancel();
    if (next) {
      // An agent can press a button that is scrolled out of view, where its menu would open unseen.
      if (!event.isTrusted) button.current?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
      place(button.current);
    }
    setOpen(next);
    setFocusReturned(reason === 'imperative-action');
    onOpenChange?.(next);
  }

  const shown = progress.find(({ state }) => state === 'loading') ?? progress[0];
  const icon = shown?.state ?? (iconOnly ? 'dots' : 'chevron');

  return (
    <DirectionProvider direction={portal?.dir}>
      <Base.Root open={open} onOpenChange={change} actionsRef={actions} modal={false}>
        <Base.Trigger
          id={id}
          ref={useMergedRef(button, ref)}
          disabled={props.disabled || declared === 'disabled'}
          onPointerDown={waitForClick}
          onMouseDown={waitForClick}
          render={
            <ActionButton
              actionType="read"
              aria-label={iconOnly ? props.label : undefined}
              {...props}
              variant={variant}
              state={open ? 'expanded' : props.state}
              className={clsx('cx-menu-button', iconOnly && 'cx-menu-button-icon', props.className)}
            />
          }
        >
          {!iconOnly && <span>{props.label}</span>}
          <svg className={`cx-menu-icon cx-menu-icon-${icon}`} viewBox="0 0 16 16" aria-hidden="true">
            <path d={ICONS[icon]} />
          </svg>
        </Base.Trigger>
        {/* Mounted on first use and then kept, because an item's run outlasts the open menu. */}
        {portal && (
          <Base.Portal keepMounted className="cx-menu-portal" {...portal}>
            <Base.Positioner
              className="cx-menu-positioner"
              hidden={!open}
              align={align}
              sideOffset={4}
              collisionPadding={8}
              positionMethod="fixed"
            >
              <MenuContext value={host}>
                <MenuPopup button={props} open={open} returnsFocus={!wasFocusReturned}>
                  {children}
                </MenuPopup>
              </MenuContext>
            </Base.Positioner>
          </Base.Portal>
        )}
      </Base.Root>
    </DirectionProvider>
  );
}
