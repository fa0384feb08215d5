import type { FieldType } from '@cortexui/contract';
import type { Field } from '../format/types.js';
import { breaking, compatible, mayStop, missing, quote, went, type Change } from './change.js';

/** HTML's step for an input that gives none. */
const DEFAULT_STEPS: Partial<Record<FieldType, number>> = { number: 1, date: 1, time: 60, datetime: 60 };

const FREE_TEXT = /^(text|search|tel|password|textarea)$/;

/** True if a field of the new type takes every value that one of the old type did, in the same form. */
function takesTheSame(before: FieldType, after: FieldType) {
  if (/^(select|radio)$/.test(before)) return /^(select|radio)$/.test(after);
  // Only a textarea takes several lines.
  return (
    before !== 'textarea' && FREE_TEXT.test(after) && (FREE_TEXT.test(before) || /^(email|url)$/.test(before))
  );
}

function* diffChoices(
  before: string[] | undefined,
  after: string[] | undefined,
  spell: (value: string) => string,
) {
  if (!before && after) {
    yield breaking('it now takes only listed options');
    return;
  }
  for (const value of missing(before, after)) yield breaking(`option ${spell(value)} was removed`);
  for (const value of missing(after, before)) yield compatible(`option ${spell(value)} was added`);
}

function* diffOptions(before: Field, after: Field) {
  if (after.recordOptions) {
    // An empty list counts as records too, so the old options may well be gone.
    if (!before.recordOptions)
      yield breaking('its options are no longer listed: they are gone, or are now records');
  } else if (before.recordOptions) yield compatible('its options are no longer records');
  else if (before.declared?.enum ?? after.declared?.enum) {
    const [from, to] = [before, after].map(({ declared, options }) =>
      (declared?.enum ?? options)?.map((value) => JSON.stringify(value)),
    );
    yield* to ? diffChoices(from, to, String) : [compatible('it no longer takes only listed options')];
  } else yield* diffChoices(before.options, after.options, quote);

  const [had, has] = [new Set(before.options), new Set(after.options)];
  for (const value of missing(after.disabledOptions, before.disabledOptions))
    if (had.has(value)) yield breaking(`option ${quote(value)} was disabled`);
  for (const value of missing(before.disabledOptions, after.disabledOptions))
    if (has.has(value)) yield compatible(`option ${quote(value)} was enabled`);
}

const tighter = (message: string) => breaking(`${message}, so values that it took may be refused`);

function* diffLimits(before: Field, after: Field) {
  for (const key of ['min', 'max', 'minLength', 'maxLength', 'pattern'] as const) {
    const [from, to] = [before[key], after[key]];
    if (from === to) continue;
    const isTighter =
      to !== undefined &&
      (from === undefined || key === 'pattern' || (key.startsWith('min') ? to > from : to < from));
    yield (isTighter ? tighter : compatible)(went(key, from, to));
  }

  const [from, to] = [before, after].map(({ step, type }) => step ?? DEFAULT_STEPS[type] ?? 'any');
  if (from === to || before.type !== after.type) return;
  // Every old value is still a step only if the new step divides the old one.
  const ratio = Number(from) / Number(to);
  const divides = Math.round(ratio) > 0 && Math.abs(ratio - Math.round(ratio)) < 1e-9 * ratio;
  yield (to === 'any' || divides ? compatible : tighter)(went('step', from, to));
}

function* diffDeclared({ declared: before = {} }: Field, { declared: after = {} }: Field) {
  if (before.type !== after.type) yield breaking(went('declared type', before.type, after.type));
  if (JSON.stringify(before.default) !== JSON.stringify(after.default))
    yield (before.default === undefined ? compatible : mayStop)(
      went('default', before.default, after.default),
    );
}

/** How the values that a field takes have changed: its type, options and limits. */
export function* diffValues(before: Field, after: Field): Generator<Change> {
  const isSame = before.type === after.type || takesTheSame(before.type, after.type);
  if (before.type !== after.type)
    yield (isSame ? compatible : breaking)(went('type', before.type, after.type));
  if (isSame) yield* diffOptions(before, after);
  yield* diffLimits(before, after);
  yield* diffDeclared(before, after);
}
