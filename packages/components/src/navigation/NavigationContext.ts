'use client';
import { createContext } from 'react';
import type { LinkComponent } from './NavItem.js';

/** What a `Navigation` tells the links inside it. */
export const NavigationContext = /* @__PURE__ */ createContext<{
  id?: string;
  value?: string | undefined;
  linkAs?: LinkComponent | undefined;
}>({});
