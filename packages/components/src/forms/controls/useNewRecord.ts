'use client';
import { useLayoutEffect, useRef } from 'react';

/** Calls `restart` when a control moves to another record. In a form it is mounted anew instead. */
export function useNewRecord(recordKey: string, restart: () => void): void {
  const seen = useRef(recordKey);
  useLayoutEffect(() => {
    if (seen.current !== recordKey) restart();
    seen.current = recordKey;
  });
}
