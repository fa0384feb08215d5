'use client';
import type { ContractProps } from '@cortexui/primitives';
import type { NativeProps } from '@cortexui/primitives/internal';
import { Children, type ReactElement } from 'react';
import { useFormattedValue } from './useFormattedValue.js';

interface BadgeOwnProps extends ContractProps {
  /** What the value is, such as "Status", for agents. Not needed in a table or a `DescriptionList`. */
  label?: string | undefined;
  /** The value as your code spells it, such as `on-hold`. By default, the badge's text. */
  value?: string | number | undefined;
  /**
   * The colour. It has no meaning for agents.
   * @default 'neutral'
   */
  variant?: 'neutral' | 'info' | 'success' | 'warning' | 'error' | undefined;
}

/** The props of `Badge`. */
export type BadgeProps = NativeProps<'data', BadgeOwnProps>;

/** A short status or count, with its exact value beside it for programs. */
export function Badge({ value, variant = 'neutral', ...props }: BadgeProps): ReactElement {
  const words = Children.toArray(props.children).filter((child) => typeof child !== 'object');
  const text = String(value ?? words.join('').trim());
  const formatted = text ? { text, machine: text, attributes: { value: text } } : { text };
  return useFormattedValue('data', `cx-badge cx-badge-${variant}`, formatted, props);
}
