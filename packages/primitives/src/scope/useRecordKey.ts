'use client';
import { useState } from 'react';
import type { Attributes } from '../emit/toAttributes.js';

/**
 * A key that changes when an element moves to another record, so that what was typed for the last one can be dropped.
 * It stays the same when a new record gets its first id.
 */
export function useRecordKey(attributes: Attributes): string {
  const { 'data-ai-entity': entity, 'data-ai-entity-id': id } = attributes;
  const next = (moves: number) => ({ entity, id, moves, key: JSON.stringify([entity, id ?? moves]) });
  const [seen, setSeen] = useState(() => next(0));
  if (seen.entity === entity && seen.id === id) return seen.key;

  const isSameRecord = seen.id === undefined && (seen.entity ?? entity) === entity;
  const current = isSameRecord ? { ...seen, entity, id } : next(seen.moves + 1);
  setSeen(current);
  return current.key;
}
