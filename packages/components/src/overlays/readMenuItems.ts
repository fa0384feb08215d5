import { toAttributes } from '@cortexui/primitives/internal';
import { Children, Fragment, isValidElement, type ReactNode } from 'react';
import type { ReadAttribute } from '../actions/revealedActions.js';
import { describe } from './ConfirmDialog.js';
import { MenuItem, type MenuItemProps } from './MenuItem.js';
import { MenuLink } from './MenuLink.js';
import { MenuSeparator } from './MenuSeparator.js';

function readItem({ variant, confirm, children, ...props }: MenuItemProps): ReadAttribute {
  const attributes = toAttributes(props);
  if (variant === 'danger') attributes['data-ai-risk'] ??= 'high';
  if (confirm) {
    attributes['data-ai-confirmation-required'] ??= 'true';
    attributes['data-ai-description'] ??= describe(confirm);
  }
  if (props.disabled || String(props['aria-disabled']) === 'true') attributes['data-ai-state'] = 'disabled';
  attributes['data-ai-label'] ??=
    props['aria-label'] ?? (typeof children === 'string' ? children : undefined);
  return (name) => attributes[name] as string | undefined;
}

/**
 * The items written straight into a menu, read from their props with nothing rendered.
 * `undefined` marks a child that must be rendered to be read, such as a custom component.
 */
export function readMenuItems(children: ReactNode): (ReadAttribute | undefined)[] {
  return Children.toArray(children).flatMap((child) => {
    if (!isValidElement<MenuItemProps>(child) || child.type === MenuSeparator) return [];
    if (child.type === Fragment) return readMenuItems(child.props.children);
    if (child.type === MenuItem) return child.props.hidden ? [] : [readItem(child.props)];
    // A link is an action only if it is given a name as one.
    return child.type === MenuLink && !toAttributes(child.props)['data-ai-action'] ? [] : [undefined];
  });
}
