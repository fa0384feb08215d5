'use client';
import { clsx } from 'clsx/lite';
import { useId, type ReactNode } from 'react';
import type { Wired } from './useWiring.js';

/**
 * Puts a fault that a control has found by itself into its wired props, unless it has an error from outside.
 * Gives the element that shows it.
 */
export function useOwnError({ props, unshownError }: Wired, fault: string | undefined): ReactNode {
  const id = useId();
  const text = unshownError ?? (props['data-ai-state'] === 'error' || props.disabled ? undefined : fault);
  if (!text) return null;
  if (!unshownError) Object.assign(props, { error: text, 'aria-invalid': true });
  props['aria-describedby'] = clsx(id, props['aria-describedby'] as string | undefined);
  return (
    <div id={id} role="alert" className="cx-field-error">
      {text}
    </div>
  );
}
