'use client';
import { useEffect, useMemo, useRef, useState } from 'react';
import { fold } from '../search/words.js';
import { useLocale } from '../display/useLocale.js';
import { useControllable } from '../state/useControllable.js';
import type { DataTableOwnProps } from './DataTableProps.js';
import { identifyRows, type IdentifiedRow } from './identifyRows.js';
import { clampPage, countPages } from './pages.js';
import { searchRows, searchTextOf } from './searchRows.js';
import { sortRows, type DataTableSort } from './sortRows.js';

export interface RowsInView<Row, Id> {
  /** The table's rows that match its search. */
  all: IdentifiedRow<Row, Id>[];
  shown: IdentifiedRow<Row, Id>[];
  total: number;
  search: string;
  searchFor: (search: string) => unknown;
  sort: DataTableSort | null;
  sortBy: (key: string) => unknown;
  page: number;
  setPage: (page: number) => unknown;
}

/** Searches, sorts and pages the rows, or only tracks those settings if a server does the work. */
export function useRowsInView<Row, Id>(
  props: DataTableOwnProps<Row, Id>,
  isSettled: boolean,
): RowsInView<Row, Id> {
  const { id, rows, columns, getRowId, getSearchText, pageSize, totalRows } = props;
  const isLocal = totalRows === undefined;
  const locale = useLocale();
  const identified = useMemo(() => identifyRows(id, rows, getRowId), [id, rows, getRowId]);

  const [search, setSearch] = useControllable(props.search, props.defaultSearch ?? '', props.onSearchChange);
  const isSearching = isLocal && search.trim() !== '';
  const texts = useMemo(
    () => isSearching && rows.map((row) => fold(getSearchText?.(row) ?? searchTextOf(row, columns))),
    [isSearching, rows, columns, getSearchText],
  );
  const all = useMemo(
    () => (texts ? searchRows(identified, texts, search) : identified),
    [identified, texts, search],
  );

  const [sort, setSort] = useControllable<DataTableSort | null>(
    props.sort,
    props.defaultSort ?? null,
    (next) => next && props.onSortChange?.(next),
  );
  const column = columns.find(({ key }) => key === sort?.key);
  const direction = sort?.direction;
  const sorted = useMemo(
    () => (isLocal && column && direction ? sortRows(all, column, direction, locale) : all),
    [all, isLocal, column, direction, locale],
  );

  // Many data libraries have no total while a page loads. Keep the last, or the focused pager would vanish.
  const count = totalRows ?? all.length;
  const [lastCount, setLastCount] = useState(count);
  const total = isSettled || count ? count : lastCount;
  if (!Object.is(total, lastCount)) setLastCount(total);

  const [wanted, setPage] = useControllable(props.page, props.defaultPage ?? 1, props.onPageChange);
  const page =
    pageSize === undefined ? 1 : clampPage(wanted, countPages(`DataTable "${id}"`, total, pageSize));
  // Report the new page once, even if the app ignores it. An empty table may just not have loaded yet.
  const correction = isSettled && total > 0 && pageSize && page !== wanted ? `${wanted}>${page}` : undefined;
  const reported = useRef<string>(undefined);
  useEffect(() => {
    if (correction && correction !== reported.current) setPage(page);
    reported.current = correction;
  });

  return {
    all,
    shown: isLocal && pageSize ? sorted.slice((page - 1) * pageSize, page * pageSize) : sorted,
    total,
    search,
    searchFor(next) {
      const searching = setSearch(next);
      if (wanted !== 1) setPage(1);
      return searching;
    },
    sort,
    sortBy(key) {
      const sorting = setSort({ key, direction: key === sort?.key && direction === 'asc' ? 'desc' : 'asc' });
      if (wanted !== 1) setPage(1);
      return sorting;
    },
    page,
    setPage,
  };
}
