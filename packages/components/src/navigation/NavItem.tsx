'use client';
import type { ActionProps } from '@cortexui/primitives/internal';
import type { AnchorHTMLAttributes, ElementType, MouseEvent, ReactElement, Ref } from 'react';
import { useNavItem } from './useNavItem.js';

/** A router's link. It gets `href`, and must pass its other props on to an `a`. */
export type LinkComponent = ElementType<AnchorHTMLAttributes<HTMLAnchorElement> & { href: string }>;

export interface NavItemProps
  extends ActionProps<HTMLElement>, Omit<AnchorHTMLAttributes<HTMLElement>, keyof ActionProps> {
  /** The default id. */
  name?: string | undefined;
  /** The link component, for an item that has an address. */
  as?: ElementType | undefined;
  /** The address, as some routers spell it. */
  to?: unknown;
  /** The value of `aria-current`. */
  current?: 'page' | 'step' | false | undefined;
  ref?: Ref<HTMLElement> | undefined;
}

/** Such a click opens the link elsewhere, and leaves this page as it is. */
const opensElsewhere = (event: MouseEvent) =>
  event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;

/** A link if it has an address, and otherwise a button. */
export function NavItem({ name, as: Link = 'a', current, href, to, ...props }: NavItemProps): ReactElement {
  const attributes = useNavItem(name, Boolean(current), props);
  if (attributes['data-ai-state'] === 'selected' || current) attributes['aria-current'] ??= current || 'page';

  if (href === undefined && to === undefined) return <button type="button" {...attributes} />;
  // A router's link insists on an address, so a disabled one is a plain placeholder.
  if (attributes['data-ai-state'] === 'disabled') {
    return (
      <a role="link" tabIndex={0} {...attributes}>
        {props.children}
      </a>
    );
  }

  const { onClick } = attributes as Pick<NavItemProps, 'onClick'>;
  attributes.onClick = (event: MouseEvent<HTMLElement>) =>
    opensElsewhere(event) ? props.onClick?.(event) : onClick?.(event);
  return <Link {...attributes} {...(to === undefined ? { href } : { to })} />;
}
