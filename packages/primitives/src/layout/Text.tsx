'use client';
import type { ContractInput } from '@cortexui/contract/internal';
import type { ElementType, ReactElement } from 'react';
import type { NativeProps } from '../emit/props.js';
import { withValue } from '../emit/withValue.js';
import { useScopedElement } from '../scope/useScopedElement.js';
import type { AsProps } from './Box.js';
import { toLayoutAttributes } from './toLayoutAttributes.js';

/** The props of `Text`. */
export type TextProps<Tag extends ElementType = 'span'> = NativeProps<
  Tag,
  AsProps<Tag> & Pick<ContractInput, 'value'>
>;

/** Text, in a `span` by default. Give it the machine `value` behind what people read. */
export function Text<Tag extends ElementType = 'span'>({ as, ...props }: TextProps<Tag>): ReactElement {
  return useScopedElement(as ?? 'span', toLayoutAttributes(withValue(props)));
}
