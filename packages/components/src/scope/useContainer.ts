'use client';
import { toAttributes, type Attributes } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useScopedId } from './useScopedId.js';

/** The attributes of a component's outer element: the caller's, with our class and an id that is unique per record. */
export function useContainer(
  className: string,
  props: { id?: string | undefined; className?: string | undefined },
): Attributes {
  return toAttributes({ ...props, id: useScopedId(props.id), className: clsx(className, props.className) });
}
