'use client';
import { createContext } from 'react';

/** Whether a wrapper already carries the field's contract, so that its control must not repeat it. */
export const InFieldContext = /* @__PURE__ */ createContext(false);
