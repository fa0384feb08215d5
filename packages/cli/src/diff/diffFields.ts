import type { Field, Part } from '../format/types.js';
import { breaking, compatible, missing, noted, quote, went, type Change } from './change.js';
import { diffList } from './diffList.js';
import { diffSafety } from './diffSafety.js';

/** What actions, forms and fields all have. */
export function* diffPart(before: Part, after: Part): Generator<Change> {
  yield* diffSafety(before.safety, after.safety);
  if (Boolean(before.perRecord) !== Boolean(after.perRecord)) {
    yield compatible(`it ${after.perRecord ? 'now' : 'no longer'} belongs to a record`);
  }
  yield* noted(before, after, ['section', 'entity', 'description', 'customAttributes']);
}

export function traitsOfPart({ section, entity, description, safety = {} }: Part): (string | undefined)[] {
  const facts = Object.entries({ section, entity, description, ...safety });
  return facts.map(([key, value]) => (value === undefined ? undefined : key + JSON.stringify(value)));
}

function* diffOptions(before: Field, after: Field) {
  if (after.recordOptions) {
    // An empty list counts as records too, so the old options may well be gone.
    if (!before.recordOptions)
      yield breaking('its options are no longer listed: they are gone, or are now records');
  } else if (before.recordOptions) yield compatible('its options are no longer records');
  else if (before.options || !after.options) {
    for (const value of missing(before.options, after.options))
      yield breaking(`option ${quote(value)} was removed`);
    for (const value of missing(after.options, before.options))
      yield compatible(`option ${quote(value)} was added`);
  } else yield breaking('it now takes only listed options');
}

function* diffLimits(before: Field, after: Field) {
  for (const key of ['min', 'max', 'minLength', 'maxLength', 'pattern'] as const) {
    const [from, to] = [before[key], after[key]];
    if (from === to) continue;
    const isTighter =
      to !== undefined &&
      (from === undefined || key === 'pattern' || (key.startsWith('min') ? to > from : to < from));
    const message = went(key, from, to);
    yield isTighter ? breaking(`${message}, so values that it took may be refused`) : compatible(message);
  }
}

/** The fields of a form that was `oldForm` and is `newForm`, or of no form. */
export function diffFields(
  oldFields: Field[] | undefined,
  newFields: Field[] | undefined,
  [oldForm, newForm]: Part[] = [],
): Iterable<Change> {
  return diffList(oldFields, newFields, {
    noun: 'field',
    nameOf: ({ name }) => name,
    traitsOf: ({ type, label, options }) => [type, label, options?.join()],
    added: ({ required }) =>
      required && newForm ? breaking('added as required, so calls without it fail') : compatible('added'),
    *compare(before, after) {
      if (before.type !== after.type) yield breaking(went('type', before.type, after.type));
      else yield* diffOptions(before, after);
      if (after.required && !before.required) yield breaking('became required');
      if (before.required && !after.required) yield compatible('became optional');
      if (before.sensitive && !after.sensitive)
        yield breaking('guard weakened: agents can now read its value');
      if (after.sensitive && !before.sensitive) yield compatible('became sensitive');
      yield* diffLimits(before, after);
      yield* noted(before, after, ['label', 'format']);

      // A field is silent on what it shares with its form, so the form fills in where only one side speaks.
      const [from, to] = [{ ...before.safety }, { ...after.safety }];
      if (from.scope ?? to.scope) {
        from.scope ??= oldForm?.safety?.scope;
        to.scope ??= newForm?.safety?.scope;
      }
      if (from.requiredRoles ?? to.requiredRoles) {
        from.requiredRoles ??= oldForm?.safety?.requiredRoles;
        to.requiredRoles ??= newForm?.safety?.requiredRoles;
      }
      yield* diffPart({ ...before, safety: from }, { ...after, safety: to });
    },
  });
}
