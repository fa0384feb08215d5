'use client';
import {
  inheritInto,
  ScopeContext,
  showErrorBeside,
  toAttributes,
  useMergedRef,
  type ActionProps,
  type Named,
  type NativeProps,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import {
  useContext,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { ActionButton, type ActionButtonProps } from '../actions/ActionButton.js';
import { describeAction, toReveals, useRevealedActions } from '../actions/revealedActions.js';
import { MenuContext, type MenuHost } from './MenuContext.js';
import { MenuPopup, type Opening } from './MenuPopup.js';
import { readMenuItems } from './readMenuItems.js';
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

const OPENING_KEYS: Record<string, Opening> = { ArrowDown: 'first', ArrowUp: 'last' };

/** A button that opens a list of actions and links. */
export function Menu({
  children,
  variant = 'secondary',
  iconOnly = false,
  align = 'start',
  onOpenChange,
  ref,
  ...props
}: MenuProps): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const domId = useId();
  const [opening, setOpening] = useState<Opening>();
  const [progress, setProgress] = useState<{ state: 'loading' | 'success' }[]>([]);

  // Items are read from their props. Any others are rendered outside the page, and read from there.
  const scope = useContext(ScopeContext);
  const own = inheritInto(toAttributes(props), scope);
  const namesItems = own['data-ai-reveals'] === undefined && (own['data-ai-hidden'] ?? 'false') === 'false';
  const items = namesItems ? readMenuItems(children) : [];
  const mustRender = items.includes(undefined);
  const [container, attach] = usePopupContainer(mustRender);
  const reveals = items.flatMap((read) =>
    read ? describeAction(read, (name) => own[name] as string, scope.recordIds) : [],
  );
  useRevealedActions(button, namesItems ? () => container?.firstElementChild : undefined, scope.recordIds);

  const isOpen = useRef(false);
  function change(next: Opening | undefined) {
    if (next && button.current) attach(button.current);
    setOpening(next);
    if (isOpen.current !== Boolean(next)) onOpenChange?.(Boolean(next));
    isOpen.current = Boolean(next);
  }
  const latest = useRef(change);
  useLayoutEffect(() => void (latest.current = change));

  const host = useMemo<MenuHost>(
    () => ({
      close() {
        latest.current(undefined);
        button.current?.focus({ preventScroll: true });
      },
      dismiss: () => latest.current(undefined),
      showError: (item, message) => showErrorBeside(button.current ?? item, message),
      showState(state) {
        const entry = { state };
        setProgress((all) => [...all, entry]);
        return () => setProgress((all) => all.filter((other) => other !== entry));
      },
    }),
    [],
  );

  function onClick(event: MouseEvent<HTMLButtonElement>) {
    props.onClick?.(event);
    if (event.defaultPrevented) return;
    // An agent can press a button that is scrolled out of view, where its menu would open unseen.
    if (!event.nativeEvent.isTrusted)
      event.currentTarget.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    // A keyboard click has `detail` 0.
    change(opening ? undefined : event.detail === 0 ? 'first' : 'list');
  }

  function onKeyDown(event: KeyboardEvent<HTMLButtonElement>) {
    props.onKeyDown?.(event);
    const next = OPENING_KEYS[event.key];
    const isInert = event.currentTarget.matches(':disabled,[aria-disabled=true]');
    if (event.defaultPrevented || (next ? isInert : !(opening && event.key === 'Escape'))) return;
    event.preventDefault();
    change(next);
  }

  const shown = progress.find(({ state }) => state === 'loading') ?? progress[0];
  const icon = shown?.state ?? (iconOnly ? 'dots' : 'chevron');
  const buttonId = props.id ?? `${domId}button`;

  return (
    <>
      <ActionButton
        actionType="read"
        aria-label={iconOnly ? props.label : undefined}
        aria-haspopup="menu"
        aria-expanded={Boolean(opening)}
        aria-controls={opening && domId}
        {...props}
        data-ai-reveals={own['data-ai-reveals'] ?? toReveals(reveals)}
        id={buttonId}
        ref={useMergedRef(button, ref)}
        variant={variant}
        state={opening ? 'expanded' : props.state}
        className={clsx('cx-menu-button', iconOnly && 'cx-menu-button-icon', props.className)}
        onClick={onClick}
        onKeyDown={onKeyDown}
      >
        {!iconOnly && <span>{props.label}</span>}
        <svg className={`cx-menu-icon cx-menu-icon-${icon}`} viewBox="0 0 16 16" aria-hidden="true">
          <path d={ICONS[icon]} />
        </svg>
      </ActionButton>
      {/* Puts the list after its button for screen readers, wherever it is in the DOM. */}
      {opening && <span aria-owns={domId} className="cx-visually-hidden" />}
      {/* Kept once it is there, because an item's run outlasts the open menu. */}
      {container &&
        createPortal(
          <MenuContext value={host}>
            <MenuPopup id={domId} buttonProps={props} {...{ button, buttonId, opening, align }}>
              {children}
            </MenuPopup>
          </MenuContext>,
          container,
        )}
    </>
  );
}
