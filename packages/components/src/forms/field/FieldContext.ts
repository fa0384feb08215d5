'use client';
import type { Attributes } from '@cortexui/primitives/internal';
import { createContext } from 'react';

/**
 * What a `FormField` hands to its control. The control carries the contract, because only it knows its type,
 * and a server renders a parent before its children.
 */
export interface FieldWiring {
  /** The `data-ai-*` attributes given to the field. */
  contract: Attributes;
  name: string | undefined;
  required: boolean | undefined;
  disabled: boolean | undefined;
  error: ShownError | undefined;
  controlId: string;
  labelId: string;
  hintId: string | undefined;
  errorId: string | undefined;
  /** One token for each of our controls that uses this context. */
  claims: Set<object>;
}

/** A field's error, as people read it and as the contract may carry it. */
export interface ShownError {
  text: string;
  redacted: string;
}

export const FieldContext = /* @__PURE__ */ createContext<FieldWiring | null>(null);
