import { descendants, isRendered } from '@cortexui/contract/internal';

/** How far a page has come. */
export interface Progress {
  /** The kinds of annotated element that it has. More rows of a kind do not change it. */
  shape: string;
  /** What says that it is loading, if anything does. */
  loading: string | undefined;
}

const NAMING = ['data-ai-role', 'data-ai-screen', 'data-ai-action', 'data-ai-entity', 'axag-intent'];

export function readProgress(document: Document): Progress {
  const kinds = new Set<string>();
  let loading: string | undefined;
  for (const element of descendants(document)) {
    if (!element.hasAttributes()) continue;
    const names = NAMING.map((name) => element.getAttribute(name) ?? '').join(' ');
    const isRecord = element.hasAttribute('data-ai-entity-id');
    if (isRecord || names.trim()) kinds.add(`${element.localName} ${isRecord} ${names.replace(/\d+/g, '')}`);
    if (element.matches('[data-ai-state=loading],[aria-busy=true]') && isRendered(element)) {
      loading ??= element.getAttribute('data-ai-id') ?? element.localName;
    }
  }
  return { shape: [...kinds].join('\n'), loading };
}
