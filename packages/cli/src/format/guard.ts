import { attributes, type Risk } from '@cortexui/contract';
import type { Safety } from '@cortexui/runtime';
import { compact } from './compact.js';
import { union } from './order.js';

const SECONDS: Record<string, number> = { second: 1, minute: 60, hour: 3600, day: 86_400 };

/** From the least serious to the most. */
const ACTION_TYPES = ['navigate', 'read', 'create', 'mutate', 'delete'] as const;

/** Orders risks, lowest first. A missing risk counts as `none`. */
export const rankOf = (risk: Risk | undefined): number => attributes.risk.indexOf(risk ?? 'none');

function parseRate(limit: string) {
  const [count, unit = ''] = limit.split('/');
  return { count: Number(count), seconds: SECONDS[unit] ?? 1 };
}

/** Above zero if rate limit `a` lets more through than `b`: in the long run, or else at once. */
export function compareRates(a: string, b: string): number {
  const [first, second] = [parseRate(a), parseRate(b)];
  return first.count * second.seconds - second.count * first.seconds || first.count - second.count;
}

/** The strictest guard that any of them has. */
export function strictest(all: Safety[]): Safety {
  const risks = all.flatMap(({ risk }) => risk ?? []);
  return compact({
    actionType: ACTION_TYPES.findLast((type) => all.some(({ actionType }) => actionType === type)),
    risk: risks.sort((a, b) => rankOf(b) - rankOf(a))[0],
    confirmationRequired: all.some((safety) => safety.confirmationRequired),
    approvalRequired: all.some((safety) => safety.approvalRequired),
    approvalRoles: union(all, (safety) => safety.approvalRoles),
    requiredRoles: union(all, (safety) => safety.requiredRoles),
    scope: union(all, (safety) => safety.scope)[0],
    rateLimit: union(all, (safety) => safety.rateLimit).sort(compareRates)[0],
    idempotent: all.some(({ idempotent }) => idempotent === false)
      ? false
      : all.every(({ idempotent }) => idempotent) || undefined,
    sideEffects: union(all, (safety) => safety.sideEffects),
    preconditions: union(all, (safety) => safety.preconditions),
    postconditions: union(all, (safety) => safety.postconditions),
  });
}
