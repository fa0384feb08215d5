import { axagScopes } from '@cortexui/contract/internal';
import type { Safety } from '@cortexui/runtime';
import { compareRates, rankOf } from '../format/guard.js';
import { breaking, compatible, mayStop, missing, noted, quoteAll, went, type Change } from './change.js';

/** A weaker guard is breaking. Any other change is classed by `otherwise`: by default, it may stop a caller. */
const judged = (isWeaker: unknown, message: string, otherwise = mayStop) =>
  isWeaker ? breaking(`guard weakened: ${message}`) : otherwise(message);

/** How serious each type is. Agents run a `read` more freely than a change, and a change than a `delete`. */
const GRAVITY = { navigate: 0, read: 0, create: 1, mutate: 1, delete: 2 };

function isWider(before: string | undefined, after: string | undefined) {
  const [from = -1, to = -1] = [before, after].map((scope) =>
    (axagScopes as readonly string[]).indexOf(scope?.toLowerCase() ?? ''),
  );
  // Custom scopes have no order, so any change to or from one counts as wider.
  return before !== undefined && (from < 0 || to < 0 || to > from);
}

function* diffFlag(before: unknown, after: unknown, what: string) {
  if (Boolean(before) !== Boolean(after))
    yield judged(before, `it ${before ? 'no longer' : 'now'} needs ${what}`);
}

function* diffRoles(what: string, before: string[] = [], after: string[] = [], mayNarrow: boolean) {
  const [lost, gained] = [missing(before, after), missing(after, before)];
  if (lost.length + gained.length === 0) return;
  const message = went(what, before.length > 0 ? before : undefined, after.length > 0 ? after : undefined);
  if (before.length === 0 || after.length === 0 || gained.length > 0)
    yield judged(before.length > 0, message);
  else yield mayNarrow ? mayStop(message) : breaking(`${message}, which drops ${quoteAll(lost)}`);
}

export function* diffSafety(before: Safety = {}, after: Safety = {}): Generator<Change> {
  yield* diffFlag(before.confirmationRequired, after.confirmationRequired, "a person's confirmation");
  yield* diffFlag(before.approvalRequired, after.approvalRequired, 'approval');
  if (before.risk !== after.risk) {
    // A higher risk stops a caller only through the confirmation that it brings.
    yield judged(rankOf(after.risk) < rankOf(before.risk), went('risk', before.risk, after.risk), compatible);
  }
  if (before.actionType !== after.actionType) {
    // With no type, an action counts as a change.
    const [from, to] = [GRAVITY[before.actionType ?? 'mutate'], GRAVITY[after.actionType ?? 'mutate']];
    yield judged(
      before.actionType && to < from,
      went('type', before.actionType, after.actionType),
      to > from ? mayStop : compatible,
    );
  }
  // Fewer approvers guard more. Fewer required roles either guard less or lock someone out, as the app's policy has it.
  yield* diffRoles('approval roles', before.approvalRoles, after.approvalRoles, true);
  yield* diffRoles('required roles', before.requiredRoles, after.requiredRoles, false);
  if (before.scope !== after.scope) {
    yield judged(isWider(before.scope, after.scope), went('scope', before.scope, after.scope));
  }
  if (before.rateLimit !== after.rateLimit) {
    const isLooser =
      before.rateLimit && (!after.rateLimit || compareRates(after.rateLimit, before.rateLimit) > 0);
    yield judged(isLooser, went('rate limit', before.rateLimit, after.rateLimit));
  }
  if (before.idempotent && !after.idempotent)
    yield breaking('no longer idempotent, so a retry may run it twice');
  else yield* noted(before, after, ['idempotent']);

  for (const [key, noun] of [
    ['preconditions', 'precondition'],
    ['sideEffects', 'side effect'],
    ['postconditions', 'postcondition'],
  ] as const) {
    const [lost, gained] = [missing(before[key], after[key]), missing(after[key], before[key])];
    // If one was removed and another added, it was most likely reworded.
    const isWeaker = key === 'preconditions' && lost.length > gained.length;
    if (lost.length > 0) yield judged(isWeaker, `${noun} ${quoteAll(lost)} was removed`, compatible);
    const isStricter = key === 'preconditions' && gained.length > lost.length;
    if (gained.length > 0) yield (isStricter ? mayStop : compatible)(`${noun} ${quoteAll(gained)} was added`);
  }
}
