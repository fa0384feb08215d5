'use client';
import { useContext, useMemo } from 'react';
import type { Attributes } from '../emit/toAttributes.js';
import { inheritInto, ScopeContext, type Scope } from './ScopeContext.js';

/** `record` repeats, so its id joins the default ids inside it. `form` prefixes the ids of its fields. */
export type ScopeKind = 'region' | 'record' | 'form';

/** Finishes a container's `attributes` in place, and gives the scope to provide to its children. */
export function useScope(attributes: Attributes, kind: ScopeKind = 'region'): Scope {
  const outer = useContext(ScopeContext);
  if (kind === 'form') inheritInto(attributes, outer);
  else if (attributes['data-ai-entity-id'] !== undefined) {
    attributes['data-ai-entity'] ??= outer.inherited['data-ai-entity'];
  }
  if (outer.inherited['data-ai-hidden']) attributes['data-ai-hidden'] = 'true';
  outer.dialect?.(attributes);

  const {
    'data-ai-id': id,
    'data-ai-entity': entity,
    'data-ai-entity-id': entityId,
    'data-ai-section': section = attributes['data-ai-role'] === 'section' ? id : undefined,
    'data-ai-scope': scope,
    'data-ai-required-roles': requiredRoles,
    'data-ai-hidden': hidden,
    'data-ai-sensitive': sensitive,
  } = attributes;

  return useMemo(() => {
    const own = Object.entries({
      'data-ai-entity': entity,
      'data-ai-entity-id': entityId,
      'data-ai-section': section,
      'data-ai-scope': scope,
      'data-ai-required-roles': requiredRoles,
      'data-ai-hidden': hidden === 'false' ? undefined : hidden,
      'data-ai-sensitive': sensitive === 'false' ? undefined : sensitive,
    }).filter(([, value]) => value !== undefined);
    if (own.length === 0 && kind !== 'form') return outer;

    const inner: Scope = { ...outer, inherited: inheritInto(Object.fromEntries(own), outer) };
    if (kind === 'form') inner.form = { id, depth: outer.recordIds.length };
    if (kind === 'record' && entityId !== undefined) inner.recordIds = [...outer.recordIds, entityId];
    return inner;
  }, [outer, kind, id, entity, entityId, section, scope, requiredRoles, hidden, sensitive]);
}
