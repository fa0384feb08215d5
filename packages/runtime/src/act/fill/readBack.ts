import { REDACTED } from '../../dom/text.js';
import { fieldId } from '../../read/fields.js';
import { controlsIn, type Page } from '../../read/page.js';
import { valueOf } from '../../widgets/control.js';
import { isTaken } from './isTaken.js';
import type { Change } from './plan.js';

/** What to say of a field that does not hold what was written to it. */
export function mismatch({ control, field, value }: Change): string | undefined {
  const held = valueOf(control);
  if (isTaken(field, value, held)) return undefined;
  return `The field did not take it, and holds ${field.sensitive ? REDACTED : JSON.stringify(held)}.`;
}

/** `mismatch`, for a field that the page may have rendered anew since. */
export function readBack(page: Page, change: Change): string | undefined {
  if (change.control.entry.element.isConnected) return mismatch(change);
  const [control, twin] = controlsIn(page).filter((each) => fieldId(each) === change.field.id);
  return mismatch(control && !twin ? { ...change, control } : change);
}
