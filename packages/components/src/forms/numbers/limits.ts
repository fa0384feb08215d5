import type { NumberMessages } from './numberMessages.js';

/** The props that limit a number. */
export interface Limits {
  /** The lowest value. */
  min?: number | undefined;
  /** The highest value. */
  max?: number | undefined;
  /** The value must be `min`, or else zero, plus a whole number of steps. */
  step?: number | undefined;
}

/** How many decimals a number has, in any notation. */
function decimalsOf(value: number) {
  const [digits = '', exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

/** Adds whole steps to a number, with no binary noise in the sum. */
function addSteps(from: number, count: number, step: number) {
  const decimals = Math.min(Math.max(decimalsOf(from), decimalsOf(step)), 100);
  return Number((from + count * step).toFixed(decimals)) || 0;
}

/** The allowed values just below and just above a value. Both are the value itself if it is allowed. */
function stepsAround(value: number, min: number | undefined, step: number): [number, number] {
  const base = min ?? 0;
  const count = Math.round((value - base) / step);
  const nearest = addSteps(base, count, step);
  if (nearest === value) return [value, value];
  return nearest < value
    ? [nearest, addSteps(base, count + 1, step)]
    : [addSteps(base, count - 1, step), nearest];
}

/** What is wrong with a value, if anything. */
export function checkLimits(
  value: number,
  { min, max, step }: Limits,
  write: (value: number) => string,
  words: NumberMessages,
): string | undefined {
  if (min !== undefined && value < min) return words.numberTooLow(write(min));
  if (max !== undefined && value > max) return words.numberTooHigh(write(max));
  const [below, above] = step ? stepsAround(value, min, step) : [value, value];
  return below === above ? undefined : words.numberOffStep(write(below), write(above));
}

/** The value `count` presses away, each worth `stride`. It stays within the limits, and on a step. */
export function moveBy(
  value: number | null,
  count: number,
  stride: number,
  { min, max, step }: Limits,
): number {
  const moved = addSteps(value ?? 0, count, stride);
  const [below, above] = step ? stepsAround(moved, min, step) : [moved, moved];
  const highest = max !== undefined && step ? stepsAround(max, min, step)[0] : max;
  return Math.max(Math.min(count > 0 ? below : above, highest ?? Infinity), min ?? -Infinity);
}
