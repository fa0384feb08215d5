'use client';
import type { ReactElement, ReactNode } from 'react';
import { useRegion, type RegionProps } from './useRegion.js';

/** The props of `Screen`. */
export type ScreenProps = RegionProps<{
  /** The name of the page, such as `customer-list`. */
  id?: string | undefined;
  /** A `Breadcrumbs` trail or a link back, shown above the title. */
  breadcrumbs?: ReactNode;
}>;

/** Names a page for agents, and optionally its record. Renders a `main`. */
export function Screen({ breadcrumbs, ...props }: ScreenProps): ReactElement {
  return useRegion('screen', props, breadcrumbs);
}
