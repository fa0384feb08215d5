import { childrenOf, nodesIn } from '../../dom/children.js';
import { isInput, keyword, type Entry } from '../../dom/entry.js';
import { textOf } from '../../dom/text.js';

/**
 * Names a record by all that it shows, and never by its place. A handle therefore finds the same record after rows
 * have moved, and finds none once the record has changed or gone.
 */
export function handleOf(element: Element): string {
  // A short secret could be guessed from its hash.
  const hasSecret = element.querySelector('[data-ai-hidden],[data-ai-sensitive]');
  // Most rows have no link, and looking for one costs less than making an empty list.
  const links = element.querySelector('a') ? element.querySelectorAll('a[href]') : [];
  const parts = hasSecret
    ? [textOf(element)]
    : [
        ...nodesIn(element).map((node) => node.textContent),
        ...Array.from(links, (link) => link.getAttribute('href')),
      ];
  const text = parts.join('\n');
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `r${(hash >>> 0).toString(36)}`;
}

/** Makes an entry part of a discovered record, which `holder` shows. */
export function joinRecord(entry: Entry, holder: Element, entityId = handleOf(holder)): void {
  Object.assign(entry, { holder, entityId, entity: 'row', recordIds: [...entry.recordIds, entityId] });
}

export function isHeadRow({ element }: Entry): boolean {
  const cells = childrenOf(element);
  return (
    element.parentElement?.localName === 'thead' ||
    cells.some((cell) => cell.getAttribute('role') === 'columnheader') ||
    cells.every((cell) => cell.localName === 'th')
  );
}

/** Makes tables of ARIA grids, and records of the rows of every table that names none. */
export function discoverRows(entries: Entry[]): void {
  let grid: Entry | undefined;
  for (const entry of entries) {
    if (grid && !grid.element.contains(entry.element)) grid = undefined;
    if (entry.table !== entry && /^((tree)?grid|table)$/.test(keyword(entry, 'role') ?? '')) grid = entry;
    if (grid && (!entry.table || entry.table.element.contains(grid.element))) entry.table = grid;
  }

  const named = new Set(
    entries.flatMap(({ row, table, contract }) => (row && contract.entityId !== undefined ? table : [])),
  );
  for (const entry of entries) {
    const { row, table, element } = entry;
    if (!row || !table || named.has(table) || /^(presentation|none)$/.test(keyword(table, 'role') ?? ''))
      continue;
    if (row === entry) {
      // A row of one wide cell is a notice, such as "No results".
      const isNotice = element.childElementCount === 1 && element.firstElementChild?.hasAttribute('colspan');
      if (isHeadRow(row) || isNotice) continue;
      joinRecord(row, element);
      row.contract = { ...row.contract, entityId: row.entityId };
      if (!table.contract.role) table.discovered = true;
    } else if (
      row.holder &&
      !(entry.form && entry.names.includes('name') && keyword(entry, 'type') !== 'checkbox' && isInput(entry))
    ) {
      // A form's named fields are left out: they have their names, and filling one may change the row's text.
      Object.assign(entry, {
        holder: row.holder,
        entity: row.entity,
        entityId: row.entityId,
        recordIds: row.recordIds,
      });
    }
  }
}
