/** The built-in words of `FieldList`. `item` is its `itemLabel`, and `row` is what `listRow` gives. */
export interface ListMessages {
  /** What a row is called, unless the list has an `itemLabel`. */
  listItem: string;
  /** Names a row by its place, which counts from 1. */
  listRow: (item: string, place: number) => string;
  /** The text of the button that adds a row. */
  listAdd: (item: string) => string;
  /** Names the button that removes a row. */
  listRemove: (row: string) => string;
  /** Names the button that moves a row up. */
  listMoveUp: (row: string) => string;
  /** Names the button that moves a row down. */
  listMoveDown: (row: string) => string;
}

export const listMessages: ListMessages = {
  listItem: 'Row',
  listRow: (item, place) => `${item} ${place}`,
  // An abbreviation such as "URL" keeps its capitals.
  listAdd: (item) => `Add ${item.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase())}`,
  listRemove: (row) => `Remove ${row}`,
  listMoveUp: (row) => `Move ${row} up`,
  listMoveDown: (row) => `Move ${row} down`,
};
