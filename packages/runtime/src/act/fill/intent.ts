import type { Intent } from '../../guard/gate.js';
import { describe } from '../../read/describe.js';
import { rawValue } from '../../read/fields/value.js';
import { formAction } from '../../read/forms.js';
import { REDACTED } from '../../dom/text.js';
import type { GuardRequest } from '../../core/types.js';
import type { Change, Plan } from './plan.js';

/** Asks about several changes under the form's name, or about one under its field's own guard. */
export function intentOf({ page, form }: Plan, changes: Change[], own?: Change): Intent {
  const entry = own?.node.entry ?? form?.entry ?? changes[0]?.node.entry;
  const base: GuardRequest = {
    type: 'fill',
    id: own?.field.id ?? form?.id ?? changes[0]?.field.id ?? '',
    action: (own ? own.node.contract.action : form && formAction(form)) ?? null,
    label: changes.map(({ field }) => field.label).join(', '),
    section: entry?.section ?? null,
    ...(form && { formId: form.id }),
    values: Object.fromEntries(
      changes.map(({ field, value }) => [field.name, field.sensitive ? REDACTED : value]),
    ),
    labels: Object.fromEntries(changes.map(({ field }) => [field.name, field.label])),
  };
  const request = entry
    ? describe(
        base,
        own ? entry : { ...entry, guarded: false, needsApproval: false },
        page.session,
        own?.node.contract ?? {},
      )
    : base;
  return { page, request, element: entry?.element, unseen: own && rawValue(own.node) };
}

/** Whether the request about the whole step leaves out something that guards this field. */
export function hasOwnGuard({ field }: Change, shared: GuardRequest): boolean {
  const differs =
    String(field.requiredRoles) !== String(shared.requiredRoles) || field.entityId !== shared.entityId;
  return Boolean(field.confirmationRequired || field.approvalRequired || field.rateLimit || differs);
}
