'use client';
import type { ElementType, ReactElement } from 'react';
import type { ContractProps, NativeProps } from '../emit/props.js';
import { useScopedElement } from '../scope/useScopedElement.js';
import { toLayoutAttributes } from './toLayoutAttributes.js';

export interface AsProps<Tag extends ElementType> extends ContractProps {
  /** The element or component to render. */
  as?: Tag | undefined;
}

/** The props of `Box`. */
export type BoxProps<Tag extends ElementType = 'div'> = NativeProps<Tag, AsProps<Tag>>;

/** Any element, a `div` by default, with the contract props. */
export function Box<Tag extends ElementType = 'div'>({ as, ...props }: BoxProps<Tag>): ReactElement {
  return useScopedElement(as ?? 'div', toLayoutAttributes(props));
}
