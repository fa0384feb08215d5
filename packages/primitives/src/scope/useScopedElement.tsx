'use client';
import type { ElementType, ReactElement } from 'react';
import type { Attributes } from '../emit/toAttributes.js';
import { ScopeContext } from './ScopeContext.js';
import { useScope, type ScopeKind } from './useScope.js';

/** Renders a container, whose record and section pass to everything inside it. */
export function useScopedElement(Tag: ElementType, attributes: Attributes, kind?: ScopeKind): ReactElement {
  const scope = useScope(attributes, kind);
  return (
    <ScopeContext value={scope}>
      <Tag {...attributes} />
    </ScopeContext>
  );
}
