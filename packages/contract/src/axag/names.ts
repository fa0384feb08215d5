import type { AttributeKey } from '../vocabulary/attributes.js';

/** The AXAG attribute that says the same as each of ours. */
export const axagNames = {
  action: 'axag-intent',
  entity: 'axag-entity',
  actionType: 'axag-action-type',
  description: 'axag-description',
  risk: 'axag-risk-level',
  scope: 'axag-scope',
  confirmationRequired: 'axag-confirmation-required',
  approvalRequired: 'axag-approval-required',
  approvalRoles: 'axag-approval-roles',
  requiredRoles: 'axag-required-roles',
  idempotent: 'axag-idempotent',
  sideEffects: 'axag-side-effects',
  preconditions: 'axag-preconditions',
  postconditions: 'axag-postconditions',
  rateLimit: 'axag-rate-limit',
  fieldName: 'axag-parameter',
  required: 'axag-parameter-required',
  fieldFormat: 'axag-parameter-format',
  fieldOptions: 'axag-parameter-enum',
} as const satisfies Partial<Record<AttributeKey, `axag-${string}`>>;

/** AXAG wants an entity on every action. This one stands in where the contract names no record. */
export const AXAG_PAGE = 'page';

/** AXAG's documents spell `mutate` in several ways. */
export function fromAxagActionType(text: string): string {
  return /^\s*(write|update|execute)\s*$/i.test(text) ? 'mutate' : text;
}
