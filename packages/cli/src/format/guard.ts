import { attributes, type Risk } from '@cortexui/contract';

const SECONDS: Record<string, number> = { second: 1, minute: 60, hour: 3600, day: 86_400 };

/** A risk that is not stated guards as little as `none`. */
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
