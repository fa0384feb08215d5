'use client';
import { createContext } from 'react';

/** The level of the next heading. A page has one `h1`, so a region outside any `Screen` starts at 2. */
export const HeadingLevelContext = /* @__PURE__ */ createContext(2);
