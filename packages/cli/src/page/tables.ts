import { collectTables, enter, isAction, textOf, type Entry } from '@cortexui/runtime/internal';
import { groupBy } from '../format/order.js';
import { operationName, stableId, type Reader } from './parts.js';
import type { SeenTable } from './reading.js';

function columnsOf(head: Entry | undefined): string[] {
  const columns: string[] = [];
  for (let cell = head?.element.firstElementChild; head && cell; cell = cell.nextElementSibling) {
    const { hidden, contract } = enter(cell, head);
    if (!hidden) columns.push(contract.label ?? textOf(cell));
  }
  return columns.filter(Boolean);
}

export function readTables(entries: Entry[], reader: Reader): SeenTable[] {
  return collectTables(reader.page, entries).tables.map(({ entry, head, rows }) => {
    const actions = groupBy(rows.flatMap((row) => row.actions).filter(isAction), (action) =>
      operationName(action.contract.action ?? '', action, reader),
    );
    const entity = entry.contract.entity ?? rows[0]?.entry.entity ?? entry.entity;
    return {
      id: stableId(entry, reader) ?? entity ?? 'table',
      section: entry.section && reader.records.mask(entry.section, entry),
      entity,
      columns: columnsOf(head),
      rowActions: [...actions.keys()],
      isEmpty: rows.length === 0,
    };
  });
}
