'use client';
import { useState } from 'react';

/** Remembers which control started a load. It shows as loading meanwhile, so an agent that used it waits for the rows. */
export function useLoadCause(isLoading: boolean): [string | undefined, (control: string) => void] {
  const [cause, setCause] = useState<string>();
  const [wasLoading, setWasLoading] = useState(isLoading);
  if (wasLoading !== isLoading) {
    setWasLoading(isLoading);
    if (!isLoading) setCause(undefined);
  }
  return [isLoading ? cause : undefined, setCause];
}
