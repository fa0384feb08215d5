import { isValidElement, type ReactNode } from 'react';
import { hasWords, wordsOf } from '../search/words.js';
import { isEmpty, readCell, type DataTableColumn } from './columns.js';

const UNSEARCHED = ['sensitive', 'aiHidden', 'hidden', 'data-ai-sensitive', 'data-ai-hidden'];

/** The text written in some content. What a component adds as it renders cannot be seen. */
function textOf(node: ReactNode): string {
  if (Array.isArray(node)) return node.map(textOf).join('');
  if (!isValidElement<Record<string, ReactNode>>(node))
    return typeof node === 'string' || typeof node === 'number' ? String(node) : '';
  const isUnsearched = UNSEARCHED.some((name) => node.props[name] && node.props[name] !== 'false');
  return isUnsearched ? '' : textOf(node.props.children);
}

/** A row's searchable text. Secret and masked values are left out, because a search would leak them. */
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
  const words = wordsOf(search);
  return entries.filter((_, index) => hasWords(texts[index] ?? '', words));
}
