'use client';
import { useEffect, useRef, useState } from 'react';

/**
 * Returns a function whose promise resolves once React has committed the updates made so far, or the component
 * has gone. Called in a transition, it waits for the whole transition.
 */
export function useCommitted(): () => Promise<void> {
  const waiting = useRef<Set<() => void>>(null);
  const [reached, setReached] = useState<{ resolve: () => void }>();

  useEffect(() => {
    const resolvers = (waiting.current = new Set());
    return () => {
      waiting.current = null;
      for (const resolve of resolvers) resolve();
    };
  }, []);

  useEffect(() => {
    if (!reached) return;
    waiting.current?.delete(reached.resolve);
    reached.resolve();
  }, [reached]);

  return () =>
    new Promise((resolve) => {
      if (waiting.current?.add(resolve)) setReached({ resolve });
      else resolve();
    });
}
