'use client';
import { useCallback, useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import { useControllable } from '../state/useControllable.js';
import type { DataTableOwnProps } from './DataTableProps.js';
import type { IdentifiedRow } from './identifyRows.js';

export interface Selection<Id> {
  ids: Id[];
  /** The ids as text, so that `7` from a row and `'7'` from a URL are one row. */
  keys: ReadonlySet<string>;
  /** Selects or deselects rows. It never changes, so it makes no row render. */
  mark: (ids: readonly Id[], isSelected: boolean) => void;
  clear: () => void;
}

/** The selection, or nothing in a table that has none. */
export function useSelection<Row, Id>(
  props: DataTableOwnProps<Row, Id>,
  all: readonly IdentifiedRow<Row, Id>[],
  isSettled: boolean,
): Selection<Id> | undefined {
  const { selection, defaultSelection, onSelectionChange } = props;
  const [given, setIds] = useControllable<readonly Id[]>(selection, defaultSelection ?? [], (next) =>
    onSelectionChange?.([...next]),
  );

  // A bulk action must never reach a row that was deleted or filtered out. Only a table with all its rows can tell.
  const knowsAll = props.totalRows === undefined && isSettled;
  const ids = useMemo(() => {
    if (!knowsAll || given.length === 0) return [...given];
    const present = new Set(all.map(({ key }) => key));
    return given.filter((id) => present.has(String(id)));
  }, [given, all, knowsAll]);
  const keys = useMemo(() => new Set(ids.map(String)), [ids]);

  const latest = useRef({ ids, setIds });
  useLayoutEffect(() => {
    latest.current = { ids, setIds };
  });
  const lost = given.length - ids.length;
  useEffect(() => {
    if (lost) latest.current.setIds(latest.current.ids);
  }, [lost]);

  const mark = useCallback((marked: readonly Id[], isSelected: boolean) => {
    const markedKeys = new Set(marked.map(String));
    const others = latest.current.ids.filter((id) => !markedKeys.has(String(id)));
    latest.current.setIds(isSelected ? [...others, ...marked] : others);
  }, []);

  const isOn = props.selectable ?? selection ?? defaultSelection ?? onSelectionChange ?? props.bulkActions;
  return isOn ? { ids, keys, mark, clear: () => void latest.current.setIds([]) } : undefined;
}
