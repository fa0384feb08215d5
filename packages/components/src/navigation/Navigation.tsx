'use client';
import type { ContractProps } from '@cortexui/primitives';
import { useScopedElement, type NativeProps, wrapText } from '@cortexui/primitives/internal';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { assertUniqueValues } from './assertUniqueValues.js';
import { NavigationContext } from './NavigationContext.js';
import type { LinkComponent } from './NavItem.js';
import { NavLink } from './NavLink.js';
import { useContainer } from '../scope/useContainer.js';
import { useControllable } from '../state/useControllable.js';

/** One destination of a `Navigation`. */
export interface NavigationItem {
  /** Names the item. Its id is `<navigation id>-<value>`. */
  value: string;
  /** What people read. */
  label: ReactNode;
  /** Where it leads. Without one, it is a button that only calls `onValueChange`. */
  href?: string | undefined;
  /** Shown, but not usable. */
  disabled?: boolean | undefined;
  /** Why it is disabled. */
  disabledReason?: string | undefined;
}

interface NavigationOwnProps extends ContractProps {
  /** Names the navigation, and prefixes the ids of its links. */
  id: string;
  /** Its name, for screen readers and agents. */
  label?: string | undefined;
  /** The destinations. For any other layout, give `NavLink`s as children. */
  items?: readonly NavigationItem[] | undefined;
  /** The value of the current item. */
  value?: string | undefined;
  /** The item that is current at first, if the navigation keeps track itself. */
  defaultValue?: string | undefined;
  /** Called when one of `items` is chosen. */
  onValueChange?: ((value: string) => unknown) | undefined;
  /**
   * A bar or a sidebar.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /** A router's link component, in place of `a`. */
  linkAs?: LinkComponent | undefined;
}

/** The props of `Navigation`. */
export type NavigationProps = NativeProps<'nav', NavigationOwnProps>;

/** A set of links, one of which is current. */
export function Navigation({
  items = [],
  value: controlled,
  defaultValue,
  onValueChange,
  orientation = 'horizontal',
  linkAs,
  children,
  ...props
}: NavigationProps): ReactElement {
  const { id } = props;
  assertUniqueValues(`Navigation "${id}"`, items);
  const [own, setValue] = useControllable(controlled, defaultValue ?? '', onValueChange);
  // A router passes `undefined` when no item matches. That must not select the last item clicked.
  const value = defaultValue === undefined ? controlled : own;
  const context = useMemo(() => ({ id, value, linkAs }), [id, value, linkAs]);

  const attributes = useContainer(`cx-navigation cx-navigation-${orientation}`, props);
  attributes['aria-label'] ??= attributes['data-ai-label'];
  attributes.children = (
    <NavigationContext value={context}>
      {items.length > 0 && (
        <ul className="cx-navigation-list">
          {items.map((item) => (
            <li key={item.value}>
              <NavLink
                value={item.value}
                href={item.href}
                disabled={item.disabled}
                disabledReason={item.disabledReason}
                onAction={() => setValue(item.value)}
              >
                {item.label}
              </NavLink>
            </li>
          ))}
        </ul>
      )}
      {wrapText(children)}
    </NavigationContext>
  );
  return useScopedElement('nav', attributes);
}
