import { isObject } from '../core/checkSteps.js';
import { objectSchema, orNull, withoutNulls } from './tool.js';

const text = { type: 'string' };
const number = { type: 'number' };

/** The schema of one step of `act`. */
export function stepSchema() {
  const value = orNull({ anyOf: [text, number, { type: 'boolean' }, { type: 'array', items: text }] });
  const pairs = { type: 'array', items: objectSchema({ name: text, value }, ['name', 'value']) };
  // Strict mode closes an object whose keys are not listed, so values may also come as a list.
  const values = { anyOf: [{ type: 'object' }, pairs] };
  const target = objectSchema({
    action: text,
    label: text,
    entityId: { anyOf: [text, number] },
    section: text,
  });
  return {
    anyOf: [
      objectSchema({ trigger: { anyOf: [text, target] } }, ['trigger']),
      objectSchema({ submit: text, values }, ['submit']),
      objectSchema({ fill: orNull(text), values }, ['fill', 'values']),
      objectSchema({ scroll: orNull(text) }, ['scroll']),
    ],
  };
}

const isPair = (item: unknown): item is { name: string; value: unknown } =>
  isObject(item) && typeof item.name === 'string' && 'value' in item && Object.keys(item).length === 2;

function toValues(values: unknown): unknown {
  if (!Array.isArray(values) || !values.every(isPair)) return values;
  const named = Object.fromEntries(values.map(({ name, value }) => [name, value]));
  // With a name given twice, one value would be lost.
  return Object.keys(named).length === values.length ? named : values;
}

/** A step that fits the schema, as `run` takes it. Anything else is left for `run` to refuse. */
export function toStep(given: unknown): unknown {
  if (!isObject(given)) return given;
  const { values, ...step } = given;
  if (isObject(step.trigger)) step.trigger = withoutNulls(step.trigger);
  return values == null ? step : { ...step, values: toValues(values) };
}
