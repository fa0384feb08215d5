'use client';
import { createContext } from 'react';

/** How a form and its fields tell each other what is wrong. */
export interface FormErrors {
  /** The form's message for each field at fault, by field name. */
  fields: ReadonlyMap<string, string>;
  /** Cuts the form's secrets out of a message. */
  redact: (text: string) => string;
  /** Reports a field's `error` prop to the form. Returns a function that withdraws it. */
  declare: (name: string, message: string) => () => void;
  /** Moves errors to their fields' next names, as when rows are reordered. An error with no next name goes. */
  rename: (nextName: (name: string) => string | undefined) => void;
}

export const FormErrorsContext = /* @__PURE__ */ createContext<FormErrors | null>(null);
