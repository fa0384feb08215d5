'use client';
import type { ReactElement } from 'react';
import { useRegion, type RegionProps } from './useRegion.js';

/** The props of `Section`. */
export type SectionProps = RegionProps<{
  /** The name of the region, such as `billing`. */
  id?: string | undefined;
}>;

/** A named region. Its name, and any record it declares, pass to everything inside. */
export function Section(props: SectionProps): ReactElement {
  return useRegion('section', props);
}
