'use client';
import { useContext } from 'react';
import type { ContractProps } from '../emit/props.js';
import { toAttributes } from '../emit/toAttributes.js';
import { inheritInto, ScopeContext } from './ScopeContext.js';

/** The attributes that name a record. */
export interface EntityAttributes {
  'data-ai-entity'?: string;
  'data-ai-entity-id'?: string;
}

/** The record in scope, as props to spread on any element. Pass `entity` or `entityId` to name another. */
export function useEntity(record: Pick<ContractProps, 'entity' | 'entityId'> = {}): EntityAttributes {
  const all = inheritInto(toAttributes(record), useContext(ScopeContext));
  return toAttributes({ entity: all['data-ai-entity'], entityId: all['data-ai-entity-id'] });
}
