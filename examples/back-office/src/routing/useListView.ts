import type { DataTableSort } from '@cortexui/components';
import { useMemo } from 'react';
import { useHistory, useLocation } from './useHistory.js';

/** A list's search, order and page. They live in the address, so a link or the Back button brings them back. */
export function useListView(defaultSort: DataTableSort) {
  const { setQuery } = useHistory();
  const { query } = useLocation();

  const key = query.get('sort');
  const direction = query.get('order') === 'desc' ? 'desc' : 'asc';
  const sort = useMemo<DataTableSort>(
    () => (key ? { key, direction } : defaultSort),
    [key, direction, defaultSort],
  );

  return {
    search: query.get('search') ?? '',
    onSearchChange: (search: string) => setQuery({ search, page: '' }),
    sort,
    onSortChange: (next: DataTableSort) => setQuery({ sort: next.key, order: next.direction }),
    page: Math.max(1, Number.parseInt(query.get('page') ?? '', 10) || 1),
    onPageChange: (page: number) => setQuery({ page: page > 1 ? String(page) : '' }),
  };
}
