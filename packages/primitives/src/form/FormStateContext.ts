'use client';
import { createContext } from 'react';

/** What a form's submit buttons mirror. */
export interface FormState {
  state: string | undefined;
  result: string | undefined;
  /** The contract id of the button that submitted last. */
  submitter: string | null | undefined;
}

export const FormStateContext = /* @__PURE__ */ createContext<FormState | null>(null);
