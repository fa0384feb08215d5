'use client';
import type { ReactElement } from 'react';
import { useRegion, type RegionProps } from './useRegion.js';

/** The props of `Entity`. */
export type EntityProps = RegionProps<{
  /** The id of the element, and the stem of the heading anchor. */
  id?: string | undefined;
}>;

/** One record among many, such as a card in a list. Its `entityId` is appended to the ids inside it. */
export function Entity(props: EntityProps): ReactElement {
  return useRegion('entity', props);
}
