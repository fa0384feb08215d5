'use client';
import { withRecordIds } from '@cortexui/contract/internal';
import { ScopeContext } from '@cortexui/primitives/internal';
import { useContext } from 'react';

/** An id with the ids of the repeating records around it, so that a component in each row or card stays unique. */
export function useScopedId<Id extends string | undefined>(id: Id): Id | string {
  const { recordIds } = useContext(ScopeContext);
  return id && withRecordIds(id, recordIds);
}
