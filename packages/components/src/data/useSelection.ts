'use client';
import { useCallback, useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import { useControllable } from '../state/useControllable.js';
import type { DataTableOwnProps } from './DataTableProps.js';
import { useLostRows } from './useLostRows.js';
import type { RowsInView } from './useRowsInView.js';

export interface Selection<Id> {
  ids: Id[];
  /** The ids as text, so that `7` from a row and `'7'` from a URL are one row. */
  keys: ReadonlySet<string>;
  /** Selects or deselects rows. Its identity is stable, so rows do not re-render. */
  mark: (ids: readonly Id[], isSelected: boolean) => void;
  clear: () => void;
}

/** The selection, or nothing in a table that has none. */
export function useSelection<Row, Id>(
  props: DataTableOwnProps<Row, Id>,
  view: RowsInView<Row, Id>,
  isSettled: boolean,
): Selection<Id> | undefined {
  const { selection, defaultSelection, onSelectionChange } = props;
  const [given, setIds] = useControllable<readonly Id[]>(selection, defaultSelection ?? [], (next) =>
    onSelectionChange?.([...next]),
  );

  const isOn = props.selectable ?? selection ?? defaultSelection ?? onSelectionChange ?? props.bulkActions;

  // A bulk action must never reach a row that was deleted or filtered out.
  const { all } = view;
  const holdsAll = props.totalRows === undefined || props.totalRows <= all.length;
  const lostKeys = useLostRows(
    view,
    given,
    Boolean(isOn && isSettled && props.pageSize) && props.totalRows !== undefined,
  );
  const present = useMemo(() => new Set(all.map(({ key }) => key)), [all]);
  const lost = new Set(lostKeys);
  const ids = given.filter((id) => present.has(String(id)) || !(holdsAll || lost.has(String(id))));
  const keys = new Set(ids.map(String));

  // While rows load or fail, missing rows are kept in state, because they may come back.
  // The same goes for an empty server table, which may not have loaded yet.
  const kept = isSettled && (all.length > 0 || props.totalRows === undefined) ? ids : given;
  const latest = useRef({ kept, setIds });
  useLayoutEffect(() => {
    latest.current = { kept, setIds };
  });
  const dropped = given.length - kept.length;
  useEffect(() => {
    if (dropped) latest.current.setIds(latest.current.kept);
  }, [dropped]);

  const mark = useCallback((marked: readonly Id[], isSelected: boolean) => {
    const markedKeys = new Set(marked.map(String));
    const others = latest.current.kept.filter((id) => !markedKeys.has(String(id)));
    latest.current.setIds(isSelected ? [...others, ...marked] : others);
  }, []);

  return isOn ? { ids, keys, mark, clear: () => void latest.current.setIds([]) } : undefined;
}
