'use client';
import type { ContractProps } from '@cortexui/primitives';
import { useScopedElement, type NativeProps } from '@cortexui/primitives/internal';
import type { ReactElement, ReactNode } from 'react';
import { useMessages } from '../messages/useMessages.js';
import { nameFromAddress } from './nameFromAddress.js';
import { navigationMessages } from './navigationMessages.js';
import { NavItem, type LinkComponent } from './NavItem.js';
import { useContainer } from '../scope/useContainer.js';

/** One level of a `Breadcrumbs` trail. */
export interface BreadcrumbItem {
  /** What people read. */
  label: ReactNode;
  /** Where it leads. The last item, which is the page itself, needs none. */
  href?: string | undefined;
  /** Names the item. Its id is `<breadcrumbs id>-<value>`. Without it, the name is made from the address. */
  value?: string | undefined;
}

interface BreadcrumbsOwnProps extends ContractProps {
  /**
   * Prefixes the ids of the links.
   * @default 'breadcrumbs'
   */
  id?: string | undefined;
  /** The trail, from the top down to this page. */
  items: readonly BreadcrumbItem[];
  /** Called when an item that has a `value` is chosen. With it, such an item needs no `href`. */
  onValueChange?: ((value: string) => unknown) | undefined;
  /** A router's link component, in place of `a`. */
  linkAs?: LinkComponent | undefined;
}

/** The props of `Breadcrumbs`. */
export type BreadcrumbsProps = Omit<NativeProps<'nav', BreadcrumbsOwnProps>, 'children'>;

/** A trail of links from the top of the app to this page. */
export function Breadcrumbs({ items, onValueChange, linkAs, ...props }: BreadcrumbsProps): ReactElement {
  const words = useMessages(navigationMessages);
  const attributes = useContainer('cx-breadcrumbs', props);
  attributes['aria-label'] ??= attributes['data-ai-label'] ?? words.breadcrumbsLabel;

  function renderItem({ label, href, value }: BreadcrumbItem, isLast: boolean) {
    const choose = onValueChange && value !== undefined ? () => onValueChange(value) : undefined;
    if (href === undefined && (isLast || !choose)) {
      return <span aria-current={isLast ? 'page' : undefined}>{label}</span>;
    }
    return (
      <NavItem
        as={linkAs}
        name={`${props.id ?? 'breadcrumbs'}-${value ?? nameFromAddress(href ?? '')}`}
        href={href}
        current={isLast && 'page'}
        onAction={choose}
        className="cx-link"
      >
        {label}
      </NavItem>
    );
  }

  attributes.children = (
    <ol>
      {items.map((item, index) => (
        <li key={index}>{renderItem(item, index === items.length - 1)}</li>
      ))}
    </ol>
  );
  return useScopedElement('nav', attributes);
}
