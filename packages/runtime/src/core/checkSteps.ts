import type { Outcome, Step } from './types.js';
import { refuse } from './refusals.js';

const MOST_STEPS = 100;
const LONGEST_VALUE = 100_000;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An unknown key is refused: ignoring a misspelled `entityId` could act on the wrong record. */
const hasOnly = (object: object, keys: string[]) => Object.keys(object).every((key) => keys.includes(key));

function isTarget(target: unknown): boolean {
  if (!isObject(target)) return typeof target === 'string';
  const { entityId, section } = target;
  const by = 'action' in target ? 'action' : 'label';
  return (
    hasOnly(target, [by, 'entityId', 'section']) &&
    typeof target[by] === 'string' &&
    /^(string|number)$/.test(typeof (entityId ?? '')) &&
    typeof (section ?? '') === 'string'
  );
}

const isTooLong = (value: unknown): boolean =>
  typeof value === 'string' ? value.length > LONGEST_VALUE : Object.values(value ?? {}).some(isTooLong);

function problemOf(step: unknown): string | undefined {
  const shapes =
    'Write { trigger: id or { action or label, entityId?, section? } }, { fill: formId or null, values }, { submit: formId, values? } or { scroll: id or null }.';
  if (!isObject(step)) return shapes;
  if ('trigger' in step) return hasOnly(step, ['trigger']) && isTarget(step.trigger) ? undefined : shapes;
  if ('scroll' in step)
    return hasOnly(step, ['scroll']) && (step.scroll === null || typeof step.scroll === 'string')
      ? undefined
      : shapes;

  const kind = 'fill' in step ? 'fill' : 'submit';
  const { values = kind === 'submit' && {}, [kind]: id } = step;
  const isNamed = typeof id === 'string' || (kind === 'fill' && id === null);
  if (!isNamed || !isObject(values) || !hasOnly(step, [kind, 'values'])) return shapes;
  return isTooLong(values) ? `A value may have at most ${LONGEST_VALUE} characters. Shorten it.` : undefined;
}

/** A `File` from any window. */
export const isFile = (value: unknown): value is File =>
  Object.prototype.toString.call(value) === '[object File]';

/** `structuredClone` will not do: it throws on a proxy, such as a Vue object, and empties jsdom's files. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, copyOf);
  if (!isObject(value) || isFile(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyOf(inner)]));
}

/** A copy of the steps, which the caller can no longer change, or the refusal that names the first bad one. */
export function checkSteps(steps: unknown): Step[] | Outcome {
  if (!Array.isArray(steps) || steps.length > MOST_STEPS) {
    return refuse('invalid-input', `Give a list of at most ${MOST_STEPS} steps.`);
  }
  let copy: unknown[];
  try {
    copy = Array.from(steps, copyOf);
  } catch (error) {
    return refuse('invalid-input', `The arguments cannot be read: ${String(error)}. Give plain JSON.`);
  }
  for (const [index, step] of copy.entries()) {
    const problem = problemOf(step);
    if (problem)
      return refuse(
        'invalid-input',
        copy.length > 1 ? `Step ${index + 1} is malformed, so nothing ran. ${problem}` : problem,
      );
  }
  return copy as Step[];
}
