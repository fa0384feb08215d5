'use client';
import {
  useActionAttributes,
  type ActionProps,
  type Named,
  type NativeProps,
  wrapText,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useId, useLayoutEffect, type MouseEvent, type ReactElement } from 'react';
import type { Confirmation } from './ConfirmDialog.js';
import { useMenuHost } from './MenuContext.js';
import { useConfirmation } from './useConfirmation.js';

interface MenuItemOwnProps extends Omit<ActionProps<HTMLDivElement>, 'type'> {
  /** The text of the item. With children, it is only the name that agents read. */
  label?: string | undefined;
  /** `danger` also turns on the guard, by setting `risk="high"` unless you give a risk. */
  variant?: 'danger' | undefined;
  /** Asks a person first, exactly once, as `ConfirmButton` does. */
  confirm?: Confirmation | undefined;
}

/** The props of `MenuItem`. It needs a name: `action` or `data-ai-action`. */
export type MenuItemProps = NativeProps<'div', MenuItemOwnProps> & Named;

/** An action in a `Menu`. The menu closes as it starts; its progress and any failure show at the menu's button. */
export function MenuItem({ variant, confirm, children, ...props }: MenuItemProps): ReactElement {
  const { close, showError, showState } = useMenuHost('MenuItem');
  if (variant === 'danger') props.risk ??= 'high';
  const [guarded, dialog] = useConfirmation(props, confirm, variant === 'danger');
  const onClick = (event: MouseEvent<HTMLDivElement>) => {
    close();
    guarded.onClick?.(event);
  };
  const { disabled, ...attributes } = useActionAttributes({ ...guarded, onClick }, showError);
  const reasonId = useId();

  const state = attributes['data-ai-state'];
  useLayoutEffect(
    () => (state === 'loading' || state === 'success' ? showState(state) : undefined),
    [state, showState],
  );

  const isDisabled = disabled === true || state === 'disabled';
  const reason = isDisabled ? attributes['data-ai-disabled-reason'] : undefined;
  const text = children ?? props.label ?? attributes['data-ai-label'];
  return (
    <>
      <div
        role="menuitem"
        tabIndex={-1}
        {...attributes}
        aria-disabled={isDisabled || state === 'loading' || undefined}
        data-ai-disabled-reason={reason}
        aria-describedby={clsx(props['aria-describedby'], reason && reasonId) || undefined}
        className={clsx('cx-menu-item', variant && 'cx-menu-item-danger', props.className)}
      >
        {reason ? (
          <>
            {wrapText(text)}
            <span id={reasonId} className="cx-menu-reason" aria-hidden="true">
              {reason}
            </span>
          </>
        ) : (
          text
        )}
      </div>
      {dialog}
    </>
  );
}
