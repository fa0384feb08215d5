'use client';
import type { ReactElement } from 'react';
import { useRegion, type RegionProps } from './useRegion.js';

/** The props of `Section`. */
export type SectionProps = RegionProps<{
  /** The name of the region, such as `billing`. */
  id?: string | undefined;
}>;

/** A named part of a page. Everything inside inherits its name and record. */
export function Section(props: SectionProps): ReactElement {
  return useRegion('section', props);
}
