'use client';
import type { ReactNode } from 'react';

/** Marks the page once React has taken over everything inside. */
export function Hydrated({ children }: { children: ReactNode }) {
  return (
    <div id="app" ref={(element) => element?.setAttribute('data-hydrated', '')}>
      {children}
    </div>
  );
}
