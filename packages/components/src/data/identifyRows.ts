/** A row's id. */
export type RowId = string | number;

/** A row with its id, as given and as the text that the DOM holds. */
export interface IdentifiedRow<Row, Id> {
  row: Row;
  id: Id;
  key: string;
}

/** Agents choose rows by id, so a missing or repeated id throws. */
export function identifyRows<Row, Id>(
  tableId: string,
  rows: readonly Row[],
  getRowId: (row: Row) => Id = (row) => (Object(row) as { id: Id }).id,
): IdentifiedRow<Row, Id>[] {
  const indexes = new Map<string, number>();
  return rows.map((row, index) => {
    const id = getRowId(row);
    if (!(typeof id === 'string' ? id : Number.isFinite(id))) {
      throw new Error(
        `DataTable "${tableId}": rows[${index}] has no id. Give each row an id that is text or a number, or pass getRowId.`,
      );
    }
    const key = String(id);
    if (indexes.has(key)) {
      throw new Error(
        `DataTable "${tableId}": rows[${indexes.get(key)}] and rows[${index}] share the id ${JSON.stringify(key)}. Pass a getRowId that tells them apart.`,
      );
    }
    indexes.set(key, index);
    return { row, id, key };
  });
}
