import type { Snapshot } from '../../core/types.js';
import { attribute, type Entry } from '../../dom/entry.js';
import { borrowedText, contentOf, givenName, referencedText } from '../../dom/text.js';
import type { Page } from '../page.js';
import { modalId } from '../screen.js';
import type { Line } from './lines.js';

const NOT_ITS_TEXT = 'button,form,table,h1,h2,h3';

export const headingOf = (entry: Entry): string | undefined =>
  givenName(entry) ?? borrowedText(entry, [entry.element.querySelector('h1,h2,h3')]);

export function describeModal(page: Page): Snapshot['modal'] {
  const { modal } = page;
  const id = modalId(page);
  if (!modal || !id) return undefined;
  if (modal.hidden) return { id, label: 'A dialog for the user. Wait until it closes.' };
  const text =
    referencedText(modal, 'aria-describedby') ?? contentOf(modal, (child) => child.matches(NOT_ITS_TEXT));
  return { id, label: headingOf(modal) ?? '', text: text || undefined };
}

/** True if the modal's own `text`, given as `said`, was taken from this line. */
export function isInModalText({ entry: { element }, text }: Line, { modal }: Page, said = ''): boolean {
  if (!modal || !said.replaceAll(':', '').includes(text.replaceAll(':', ''))) return false;
  const ids = attribute(modal, 'aria-describedby')?.split(/\s+/);
  return ids
    ? ids.some((id) => element.ownerDocument.getElementById(id)?.contains(element))
    : !modal.element.contains(element.closest(NOT_ITS_TEXT));
}
