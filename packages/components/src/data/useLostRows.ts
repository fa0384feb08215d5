'use client';
import { useState } from 'react';
import type { RowsInView } from './useRowsInView.js';

interface Seen {
  /** The total and the rows, as text. */
  content: string;
  /** The page and sort order of those rows. */
  place: string;
  search: string;
  total: number;
  keys: string[];
  lost: string[];
}

/**
 * The selected rows that may be gone from a table that a server pages. A row is lost when it leaves a page whose number
 * and order are the same. If the total falls by more than those rows, a filter has changed, so rows out of view are lost too.
 */
export function useLostRows<Row, Id>(
  view: RowsInView<Row, Id>,
  selected: readonly Id[],
  isActive: boolean,
): string[] {
  const [seen, setSeen] = useState<Seen>();
  if (!isActive) return seen?.lost ?? [];
  const keys = view.all.map(({ key }) => key);
  const content = JSON.stringify([view.total, keys]);
  if (seen?.content === content) return seen.lost;

  const place = JSON.stringify([view.page, view.sort]);
  const present = new Set(keys);
  const left = seen?.place === place ? seen.keys.filter((key) => !present.has(key)) : [];
  const isFiltered = seen && (seen.search !== view.search || seen.total - view.total > left.length);
  const gone = new Set([...left, ...(seen?.lost ?? [])]);
  const lost = selected.map(String).filter((key) => !present.has(key) && (isFiltered || gone.has(key)));
  setSeen({ content, place, search: view.search, total: view.total, keys, lost });
  return lost;
}
