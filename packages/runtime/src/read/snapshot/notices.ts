import { clip } from '../../core/bounds.js';
import type { Entry } from '../../dom/entry.js';
import { isReachable } from '../page.js';
import type { Request } from './request.js';
import { documentOf, frameName, isFrame } from './unoperable.js';

const MOST_FRAMES = 3;

function tellOfFrames({ page, budget, withText }: Request, entries: Entry[]) {
  const notices = entries
    .filter((entry) => isFrame(entry) && !entry.sensitive && isReachable(page, entry))
    .flatMap((entry) => {
      const name = clip(budget.redact(frameName(entry)), 80);
      const document = documentOf(entry);
      if (!document) return `The ${name} is unread: it is from another origin, or has not loaded.`;
      if (!withText || entry.row) return `The ${name} is unread.`;
      return document.querySelector('button,input,select,textarea')
        ? `Only the user can operate the ${name}.`
        : [];
    });
  const more = notices.splice(MOST_FRAMES).length;
  return more ? [...notices, `So it is with ${more} more frames.`] : notices;
}

/** Tells a model of what no part of its snapshot holds: withheld prose, cut texts, frames and plain controls. */
export function tellOfTheRest(request: Request, entries: Entry[], unannotated: Map<Entry, string>): void {
  const { budget, withText, query, isInSection } = request;
  const counts = new Map<string, number>();
  for (const [entry, kind] of unannotated)
    if (isInSection(entry)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const kinds = [...counts].map(([kind, count]) => `${count} ${kind}`).join(', ');

  const notices = [
    !withText && "The page's prose is withheld: only what the page has annotated is shown.",
    budget.cut.size > 0 &&
      !query &&
      'A text that ends in … is cut: query its first words, or the id of its row, to get it whole.',
    kinds && `Controls with no annotation, which only the user can operate: ${kinds}.`,
    ...tellOfFrames(request, entries),
  ];
  // These go first, since no narrower read would bring them up.
  budget.omitted.unshift(...notices.filter((notice) => typeof notice === 'string').filter(Boolean));
}
