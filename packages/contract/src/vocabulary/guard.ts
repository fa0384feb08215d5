import { attributes, type AttributeKey } from './attributes.js';
import type { Contract, Risk } from './types.js';

const GUARD_KEYS: readonly AttributeKey[] = [
  'risk',
  'actionType',
  'confirmationRequired',
  'approvalRequired',
  'requiredRoles',
  'rateLimit',
];

const rank = (risk: Risk | undefined) => (risk ? attributes.risk.indexOf(risk) : -1);

/** Whether an agent must get a person's yes. A guard that cannot be read counts as the strictest. */
export function needsPerson(contract: Contract): boolean {
  return Boolean(
    contract.risk === 'high' ||
    contract.risk === 'critical' ||
    contract.actionType === 'delete' ||
    contract.confirmationRequired ||
    contract.malformed?.some((key) => GUARD_KEYS.includes(key)),
  );
}

/** Joins two contracts that describe one operation. The first wins, unless the second is stricter. */
export function joinContracts(first: Contract, second: Contract): Contract {
  const joined = { ...second, ...first };
  if (rank(second.risk) > rank(first.risk)) joined.risk = second.risk;
  if (second.actionType === 'delete') joined.actionType = 'delete';
  for (const key of ['confirmationRequired', 'approvalRequired', 'sensitive'] as const) {
    if (second[key]) joined[key] = true;
  }
  for (const key of ['sideEffects', 'requiredRoles', 'approvalRoles'] as const) {
    if (first[key] && second[key]) joined[key] = [...new Set([...first[key], ...second[key]])];
  }
  if (first.malformed && second.malformed) joined.malformed = [...first.malformed, ...second.malformed];
  return joined;
}
