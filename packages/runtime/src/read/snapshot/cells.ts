import { isRendered } from '@cortexui/contract/internal';
import { enter, entryAt, specialIn, type Entry } from '../../dom/entry.js';
import { isVisible, type Page } from '../page.js';

type Line = (Element | undefined)[];

/** Makes the reader of a row's cells by column, so that one that is hidden or spans several shifts no other. */
export function cellReader(page: Page, table: Entry): (row: Entry) => (Entry | undefined)[] {
  /** For each row, the cells that reach down into it. */
  const fromAbove = new Map<Element, Line>();

  function lineOf(row: Element): Line {
    const line = fromAbove.get(row)?.slice() ?? [];
    let column = 0;
    for (const cell of row.children) {
      if (cell.matches('input,script,template')) continue;
      const { colSpan = 1, rowSpan = 1 } = cell as Partial<HTMLTableCellElement>;
      while (column in line) column++;
      const put = (into: Line) => {
        for (let index = 0; index < colSpan; index++) into[column + index] = index ? undefined : cell;
        return into;
      };
      put(line);
      let below: Element | null = row;
      for (let left = rowSpan; left > 1 && (below = below.nextElementSibling); left--)
        fromAbove.set(below, put(fromAbove.get(below) ?? []));
    }
    return line;
  }

  const spanning = specialIn(page.entries)
    .filter(
      (cell) => cell.names.includes('rowspan') && cell !== table && table.element.contains(cell.element),
    )
    .map(({ element }) => element.parentElement);
  for (const row of new Set(spanning)) if (row && isRendered(row)) lineOf(row);

  return (row) =>
    Array.from(lineOf(row.element), (element) => {
      const cell =
        element && (element.parentElement === row.element ? enter(element, row) : entryAt(element));
      return cell && isVisible(cell) ? cell : undefined;
    });
}
