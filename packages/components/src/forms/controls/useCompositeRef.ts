'use client';
import { useMergedRef } from '@cortexui/primitives/internal';
import { useCallback, type Ref, type RefCallback } from 'react';

/** How the root of a control with several parts reads, writes and takes focus. Each must keep its identity. */
export interface Composite {
  get: (root: HTMLElement) => unknown;
  set: (root: HTMLElement, value: unknown) => void;
  focusTarget: (root: HTMLElement) => HTMLElement | null;
}

/**
 * A ref that gives a root element the `value` and `focus()` of a native control,
 * which is what form libraries use a ref for.
 */
export function useCompositeRef(
  composite: Composite,
  ref: Ref<HTMLDivElement> | undefined,
): RefCallback<HTMLDivElement> {
  const equip = useCallback(
    (root: HTMLDivElement | null) => {
      if (!root) return;
      // Defined and not assigned: Storybook puts a setter on the prototype that would give this to every element.
      Object.defineProperty(root, 'focus', {
        configurable: true,
        writable: true,
        value: (options?: FocusOptions) => composite.focusTarget(root)?.focus(options),
      });
      Object.defineProperty(root, 'value', {
        configurable: true,
        get: () => composite.get(root),
        set(value: unknown) {
          composite.set(root, value);
        },
      });
    },
    [composite],
  );
  return useMergedRef(equip, ref);
}
