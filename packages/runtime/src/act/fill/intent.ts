import type { FieldValue } from '@cortexui/contract';
import type { Intent } from '../../guard/fingerprint.js';
import { describe } from '../../read/describe.js';
import { valueOf } from '../../widgets/control.js';
import { formAction } from '../../read/forms.js';
import { REDACTED } from '../../dom/text.js';
import type { GuardRequest } from '../../core/types.js';
import type { Change, Scope } from './plan.js';

/** Inputs that share a name show as a list. */
function valuesOf(changes: Change[]) {
  const values = new Map<string, FieldValue>();
  for (const { field, value } of changes) {
    const shown = field.sensitive ? REDACTED : value;
    const earlier = values.get(field.name);
    values.set(
      field.name,
      earlier === undefined ? shown : [earlier, shown].flat().map((each) => String(each ?? '')),
    );
  }
  return Object.fromEntries(values);
}

/** The request for the gate: about several changes under the form's name, or about one under its field's guard. */
export function intentOf({ page, form }: Scope, changes: Change[], own?: Change): Intent {
  const entry = own?.control.entry ?? form?.entry ?? changes[0]?.control.entry;
  const base: GuardRequest = {
    type: 'fill',
    id: own?.field.id ?? form?.id ?? changes[0]?.field.id ?? '',
    action: (own ? own.control.contract.action : form && formAction(form)) ?? null,
    label: changes.map(({ field }) => field.label).join(', '),
    section: entry?.section ?? null,
    ...(form && { formId: form.id }),
    values: valuesOf(changes),
    labels: Object.fromEntries(changes.map(({ field }) => [field.name, field.label])),
  };
  const request = entry
    ? describe(
        base,
        own ? entry : { ...entry, guarded: false, needsApproval: false },
        page,
        own?.control.contract ?? {},
      )
    : base;
  return { page, request, element: entry?.element, unseen: own && valueOf(own.control) };
}

/** True if the field has a guard that the request for the whole step does not cover. */
export function hasOwnGuard({ field }: Change, shared: GuardRequest): boolean {
  const differs =
    String(field.requiredRoles) !== String(shared.requiredRoles) || field.entityId !== shared.entityId;
  return Boolean(field.confirmationRequired || field.approvalRequired || field.rateLimit || differs);
}
