import { withoutRecordId } from '@cortexui/contract/internal';
import { refuse } from '../core/refusals.js';
import { quote } from '../core/quote.js';
import type { Session } from '../core/session.js';
import type { GuardRequest, Outcome } from '../core/types.js';

const DAY = 864e5;
const PERIODS: Record<string, number> = { second: 1e3, minute: 6e4, hour: 36e5, day: DAY };

/** The times of the recent runs that count against the request's rate limit, or a refusal. */
export function checkRate(
  session: Session,
  { rateLimit, action, id, entityId }: GuardRequest,
): number[] | Outcome {
  if (!rateLimit) return [];
  const [count, unit = ''] = rateLimit.split('/');
  const period = PERIODS[unit] ?? 0;
  const name = withoutRecordId(action ?? id, entityId);
  const now = Date.now();
  const kept = (session.runs.get(name) ?? []).filter((time) => now - time < DAY);
  session.runs.set(name, kept);
  const recent = kept.filter((time) => now - time < period);
  if (recent.length < Number(count)) return kept;
  const wait = Math.ceil(((recent.at(-Number(count)) ?? now) + period - now) / 1000);
  return refuse('rate-limited', `${quote(name)} is limited to ${rateLimit}. Try again in ${wait} s.`);
}
