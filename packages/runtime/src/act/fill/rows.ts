import { isFile, isObject } from '../../core/checkSteps.js';
import type { Field } from '../../core/types.js';
import { REDACTED } from '../../dom/text.js';
import { fail } from '../drivers/driver.js';

const MOST_ROWS = 200;

const isRow = (value: unknown): value is Record<string, unknown> => isObject(value) && !isFile(value);

function flatten(key: string, value: unknown): [string, unknown][] {
  if (isRow(value)) return Object.entries(value).flatMap(([part, inner]) => flatten(`${key}.${part}`, inner));
  return value === undefined ? [] : [[key, value]];
}

/** How many rows a list is to have. It takes its rows, `null` for none, or a number that keeps the first rows. */
export function toRowCount({ min = 0, max = MOST_ROWS }: Field, given: unknown): number {
  const count = given === null ? 0 : Array.isArray(given) && given.every(isRow) ? given.length : given;
  if (!Number.isInteger(count)) return fail('Give an array with an object for each row.');
  if (Number(count) < Number(min)) fail(`Give ${min} or more rows.`);
  if (Number(count) > Number(max)) fail(`Give at most ${max} rows.`);
  // The old rows go, and their secrets with them.
  if (JSON.stringify(given).includes(`"${REDACTED}"`))
    fail(`${REDACTED} is only how a value reads. To keep it, fill the other fields by their own names.`);
  return Number(count);
}

/** The values in a list's rows, by the names of their fields, such as `items.0.sku`. */
export function rowValues(list: Field, given: unknown): [string, unknown][] {
  toRowCount(list, given);
  return Array.isArray(given) ? given.flatMap((row, index) => flatten(`${list.name}.${index}`, row)) : [];
}
