import { useCallback, type Ref, type RefCallback } from 'react';

function attach<Node>(ref: Ref<Node> | undefined, node: Node | null) {
  if (typeof ref === 'function') {
    const cleanup = ref(node);
    return typeof cleanup === 'function' ? cleanup : () => ref(null);
  }
  if (!ref) return undefined;
  ref.current = node;
  return () => {
    ref.current = null;
  };
}

/** Merges two refs. */
export function useMergedRef<Node>(
  first: Ref<Node> | undefined,
  second: Ref<Node> | undefined,
): RefCallback<Node> {
  return useCallback(
    (node) => {
      const cleanups = [attach(first, node), attach(second, node)];
      return () => cleanups.forEach((cleanup) => cleanup?.());
    },
    [first, second],
  );
}
