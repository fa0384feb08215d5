import { isValidElement, type ReactNode } from 'react';
import { isEmpty, readCell, type DataTableColumn } from './columns.js';

const UNSEARCHED = ['sensitive', 'aiHidden', 'hidden', 'data-ai-sensitive', 'data-ai-hidden'];

/** Text without its case and accents. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();

/** The text written in some content. What a component adds as it renders cannot be seen. */
function textOf(node: ReactNode): string {
  if (Array.isArray(node)) return node.map(textOf).join('');
  if (!isValidElement<Record<string, ReactNode>>(node))
    return typeof node === 'string' || typeof node === 'number' ? String(node) : '';
  const isUnsearched = UNSEARCHED.some((name) => node.props[name] && node.props[name] !== 'false');
  return isUnsearched ? '' : textOf(node.props.children);
}

/** What a row is searched by. A search would give away a secret or a masked property letter by letter, so never those. */
export function searchTextOf<Row>(row: Row, columns: readonly DataTableColumn<Row>[]): string {
  const texts = columns.flatMap((column) => {
    if (column.sensitive) return [];
    const value = column.render && !column.value ? undefined : readCell(row, column);
    const isText = !isEmpty(value) && typeof value !== 'boolean' && !isValidElement(value);
    const text =
      value instanceof Date && isText
        ? value.toISOString()
        : isText
          ? String(value)
          : textOf(value as ReactNode);
    return [text, textOf(column.render?.(row))];
  });
  return texts.join(' ');
}

/** The entries that have every word of a search. `texts` holds each one's folded text. */
export function searchRows<Entry>(
  entries: readonly Entry[],
  texts: readonly string[],
  search: string,
): Entry[] {
  const words = fold(search).split(/\s+/);
  return entries.filter((_, index) => words.every((word) => texts[index]?.includes(word)));
}
