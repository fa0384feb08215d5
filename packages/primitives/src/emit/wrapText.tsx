import type { ReactNode } from 'react';

const isText = (node: unknown) => typeof node === 'string' || typeof node === 'number';

/**
 * Puts text in a `span`, and leaves elements as they are. Use it wherever text would have siblings.
 * A browser's translator replaces text nodes, and React can then only update text that is alone in its element.
 */
export function wrapText(content: ReactNode): ReactNode {
  const parts = [content].flat().filter((part) => part != null && typeof part !== 'boolean' && part !== '');
  return parts.length > 0 && parts.every(isText) ? <span>{parts.join('')}</span> : content;
}
