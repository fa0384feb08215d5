'use client';
import { ScopeContext, toAttributes, useScopedElement } from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useContext, useEffect, type ReactElement, type ReactNode } from 'react';

/** A value as people and as programs read it. */
export interface Formatted {
  text: string;
  /** For `data-ai-value`. */
  machine?: string;
  /** The same value in the attributes of other standards. */
  attributes?: Record<string, string>;
  /** Why the value could not be read. */
  problem?: string;
}

/** Renders a `Price` or a `Time`. A bad value is logged and shown unchanged, instead of throwing. */
export function useFormattedValue(
  tag: 'data' | 'time',
  className: string,
  { text, machine, attributes: standard, problem }: Formatted,
  props: { className?: string | undefined; children?: ReactNode },
): ReactElement {
  useEffect(() => {
    if (problem) console.error(problem);
  }, [problem]);

  const { inherited } = useContext(ScopeContext);
  const attributes = toAttributes(props);
  attributes['data-ai-sensitive'] ??= inherited['data-ai-sensitive'];
  const isOpen = machine !== undefined && attributes['data-ai-sensitive'] !== 'true';
  if (isOpen) attributes['data-ai-value'] ??= machine;
  attributes.className = clsx(className, props.className);
  attributes.children ??= text;
  // Two builds of ICU can write the same locale with different spaces.
  attributes.suppressHydrationWarning = true;
  return useScopedElement(isOpen ? tag : 'span', isOpen ? { ...standard, ...attributes } : attributes);
}
