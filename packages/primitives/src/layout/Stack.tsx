'use client';
import type { CSSProperties, ElementType, ReactElement } from 'react';
import type { NativeProps } from '../emit/props.js';
import { useScopedElement } from '../scope/useScopedElement.js';
import type { AsProps } from './Box.js';
import { toLayoutAttributes } from './toLayoutAttributes.js';

interface StackLayout {
  /**
   * The way the children run.
   * @default 'vertical'
   */
  direction?: 'horizontal' | 'vertical' | undefined;
  /** The space between children, in steps of the spacing scale. A step is `--cx-space`, 4 px by default. */
  gap?: number | `${number}` | undefined;
  /** How children line up across the direction. */
  align?: 'start' | 'center' | 'end' | 'baseline' | 'stretch' | undefined;
  /** How children spread along the direction. */
  justify?: 'start' | 'center' | 'end' | 'space-between' | undefined;
  /** Whether children that do not fit start a new line. */
  wrap?: boolean | undefined;
  style?: CSSProperties | undefined;
}

/** The props of `Stack`. */
export type StackProps<Tag extends ElementType = 'div'> = NativeProps<Tag, AsProps<Tag> & StackLayout>;

/** Lays its children out in a row or a column. It needs no stylesheet. */
export function Stack<Tag extends ElementType = 'div'>(props: StackProps<Tag>): ReactElement {
  const { as, direction = 'vertical', gap, align, justify, wrap, style, ...rest } = props;
  const attributes = toLayoutAttributes(rest);
  attributes.style = {
    // An inline `display` would defeat the `hidden` attribute.
    display: attributes.hidden ? undefined : 'flex',
    flexDirection: direction === 'horizontal' ? 'row' : 'column',
    flexWrap: wrap ? 'wrap' : undefined,
    gap: gap === undefined ? undefined : `calc(var(--cx-space, 4px) * ${gap})`,
    alignItems: align,
    justifyContent: justify,
    ...style,
  } satisfies CSSProperties;
  return useScopedElement(as ?? 'div', attributes);
}
