import type { GuardRequest } from '../core/types.js';
import type { Page } from '../read/page.js';
import { isSelected, selectionOf } from '../read/regions.js';
import { screenContext } from '../read/screen.js';
import { statuses } from '../read/statuses.js';

/** What an agent is about to do, as read from the page at one moment. */
export interface Intent {
  page: Page;
  request: GuardRequest;
  /** What it acts on. */
  element: Element | undefined;
  /** Other things that the confirmation covers, such as sensitive values. They are compared, and never shown. */
  unseen: unknown;
}

/** A bulk action acts on whatever is selected, rendered or not. */
function selection(page: Page) {
  const shown = page.entries.filter(
    (entry) =>
      entry.contract.state === 'selected' ||
      ((entry.row !== undefined || entry.recordIds.length > 0) && isSelected(entry)),
  );
  const whole = page.entries.flatMap((entry) => (entry.table === entry && selectionOf(entry).ids) || []);
  // On a hand-written page, a count such as "4 selected" may be the only sign of the other pages.
  const counts = statuses(page).filter(({ message }) =>
    /\d.*\b(selected|checked|chosen)\b|selected\W*\d/i.test(message),
  );
  return [
    shown.map(({ contract, entityId }) => [contract.id, entityId]),
    whole,
    counts.map(({ message }) => message),
  ];
}

/** All that must be the same after a decision as it was before. */
export function fingerprint({ page, request, unseen }: Intent): string {
  const { screen, entityId } = screenContext(page);
  return JSON.stringify([request, unseen, screen, entityId, selection(page), page.window.location.href]);
}
