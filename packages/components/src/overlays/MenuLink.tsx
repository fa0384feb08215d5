'use client';
import { clsx } from 'clsx/lite';
import type { ElementType, ReactElement } from 'react';
import { nameFromAddress } from '../navigation/nameFromAddress.js';
import { NavItem, type NavItemProps } from '../navigation/NavItem.js';
import type { NavLinkProps } from '../navigation/NavLink.js';
import { useMenuHost } from './MenuContext.js';

/** The props of `MenuLink`: those of `NavLink`, and of the link component that it renders. */
export type MenuLinkProps<Link extends ElementType = 'a'> = NavLinkProps<Link>;

/** A link in a `Menu`. To agents it is a navigation item, named by its `value` or else by its address. */
export function MenuLink<Link extends ElementType = 'a'>(props: MenuLinkProps<Link>): ReactElement;
export function MenuLink({
  value,
  current,
  className,
  children,
  ...props
}: Pick<NavLinkProps, 'value' | 'current'> & Omit<NavItemProps, 'current'>): ReactElement {
  const { close } = useMenuHost('MenuLink');
  const address = props.href ?? props.to;
  if (address === undefined)
    throw new Error('MenuLink has no address. Give it href or to, or use a MenuItem.');
  const name = value ?? (typeof address === 'string' ? nameFromAddress(address) : props.id);
  return (
    <NavItem
      role="menuitem"
      tabIndex={-1}
      {...props}
      name={name}
      current={current && 'page'}
      className={clsx('cx-menu-item', className)}
      onClick={(event) => {
        close();
        props.onClick?.(event);
      }}
    >
      {children ?? props.label ?? props['data-ai-label']}
    </NavItem>
  );
}
