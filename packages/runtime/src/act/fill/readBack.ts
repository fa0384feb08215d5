import { fieldId } from '../../read/fields/describeField.js';
import { rawValue } from '../../read/fields/value.js';
import { collectForms } from '../../read/forms.js';
import { readPage } from '../../read/page.js';
import { REDACTED } from '../../dom/text.js';
import type { Session } from '../../core/session.js';
import { isTaken } from './isTaken.js';
import type { Change } from './plan.js';

/** What to say of a field that does not hold what was written to it. */
export function mismatch({ node, field, value }: Change): string | undefined {
  const held = rawValue(node);
  if (isTaken(field, value, held)) return undefined;
  return `The field did not take it, and holds ${field.sensitive ? REDACTED : JSON.stringify(held)}.`;
}

/** Reads changes back together, since a later value may have reset an earlier one. Gives the problems by name. */
export function readBack(session: Session, changes: Change[]): [name: string, problem: string][] {
  const { forms, loose } = collectForms(readPage(session));
  const current = new Map(
    [...forms.flatMap((form) => form.fields), ...loose].map((node) => [fieldId(node), node]),
  );
  return changes.flatMap((change) => {
    const { node, field } = change;
    const problem = mismatch({
      ...change,
      node: (!node.entry.element.isConnected && current.get(field.id)) || node,
    });
    return problem ? [[field.name, problem] satisfies [string, string]] : [];
  });
}
