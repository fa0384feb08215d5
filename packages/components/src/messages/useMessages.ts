'use client';
import { createContext, useContext, useMemo } from 'react';

/** The translations given to `CortexProvider`. */
export const MessagesContext = /* @__PURE__ */ createContext<object | undefined>(undefined);

/** A component's built-in words, translated. Each area keeps its own defaults, so unused ones are not bundled. */
export function useMessages<Words extends object>(defaults: Words): Words {
  const translations = useContext(MessagesContext);
  return useMemo(() => {
    const given = Object.entries(translations ?? {}).filter(([, words]) => words !== undefined);
    return { ...defaults, ...Object.fromEntries(given) };
  }, [defaults, translations]);
}
