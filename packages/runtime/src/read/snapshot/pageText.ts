import { entryAt } from '../../dom/entry.js';
import type { Page } from '../page.js';
import { screenEntry } from '../screen.js';
import { redactor } from '../secrets.js';
import { linesOf, type Line } from './lines.js';

/** All the text of a page's screen or main content, with no budget, and without its navigation and its buttons. */
export function pageText(page: Page): Line[] {
  const { document } = page.window;
  const root = screenEntry(page) ?? entryAt(document.querySelector('main') ?? document.body);
  return linesOf(
    root,
    ({ tag }) => (tag === 'nav' || tag === 'button' ? { instead: '' } : undefined),
    redactor(page),
  );
}
