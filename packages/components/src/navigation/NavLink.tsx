'use client';
import type { ActionProps, NativeProps } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useContext, type ElementType, type ReactElement } from 'react';
import { nameFromAddress } from './nameFromAddress.js';
import { NavigationContext } from './NavigationContext.js';
import { NavItem, type NavItemProps } from './NavItem.js';

interface NavLinkOwnProps extends Omit<ActionProps<HTMLElement>, 'type'> {
  /** The text of the link. With children, it is only the name that agents read. */
  label?: string | undefined;
  /** Names the link. Its id is `<navigation id>-<value>`. Without it, the name is made from the address. */
  value?: string | undefined;
  /** Whether it leads to the page that is shown. A `Navigation` works this out from its `value`. */
  current?: boolean | undefined;
}

/** The props of `NavLink`, and those of the link component that it renders. */
export type NavLinkProps<Link extends ElementType = 'a'> = NativeProps<
  Link,
  NavLinkOwnProps & {
    /** A router's link component, which gets every prop that is not ours. */
    as?: Link | undefined;
  }
>;

/** A link that agents follow by name. With no address it is a button, for apps that have no router. */
export function NavLink<Link extends ElementType = 'a'>(props: NavLinkProps<Link>): ReactElement;
export function NavLink({
  value,
  current,
  ...props
}: NavLinkOwnProps & Omit<NavItemProps, 'current'>): ReactElement {
  const navigation = useContext(NavigationContext);
  const address = props.href ?? props.to;
  const name = value ?? (typeof address === 'string' ? nameFromAddress(address) : props.id);
  const isCurrent = current ?? (name !== undefined && name === navigation.value);
  return (
    <NavItem
      {...props}
      as={props.as ?? navigation.linkAs}
      name={name && (navigation.id ? `${navigation.id}-${name}` : name)}
      current={isCurrent && 'page'}
      className={clsx('cx-link', props.className)}
    >
      {props.children ?? props.label ?? props['data-ai-label']}
    </NavItem>
  );
}
