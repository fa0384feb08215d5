'use client';
import { sharesRecord } from '@cortexui/contract/internal';
import { createContext } from 'react';
import type { Attributes } from '../emit/toAttributes.js';

/** What passes from containers to the actions, fields and forms inside them. */
export interface Scope {
  /** The inherited attributes, by name. None is `undefined`. */
  inherited: Attributes;
  /** The ids of the repeating records around this point, outermost first. */
  recordIds: readonly string[];
  /** The form around this point, and how many of `recordIds` lie outside it. */
  form?: { id: string | undefined; depth: number };
  /** Changes when the person leaves the step of a wizard around this point, which makes its errors stale. */
  visit?: string;
  /** Adds other vocabularies' attributes to an element's finished contract. */
  dialect?: (
    attributes: Attributes,
    known?: { recordIds?: readonly string[]; errorCode?: string | undefined; errorCount?: number },
  ) => void;
}

export const ScopeContext = /* @__PURE__ */ createContext<Scope>({ inherited: {}, recordIds: [] });

/** Fills in what an element does not say itself from the scope around it. */
export function inheritInto(attributes: Attributes, { inherited }: Scope): Attributes {
  const takesId = sharesRecord(attributes['data-ai-entity'], inherited['data-ai-entity']);
  for (const name in inherited) {
    if (takesId || name !== 'data-ai-entity-id') attributes[name] ??= inherited[name];
  }
  // A portal escapes the hidden subtree in the DOM, so always repeat the flag.
  if (inherited['data-ai-hidden']) attributes['data-ai-hidden'] = 'true';
  return attributes;
}
