import type { Field, Part } from '../format/types.js';
import { breaking, compatible, mayStop, missing, noted, quote, renamed, type Change } from './change.js';
import { diffList } from './diffList.js';
import { diffSafety } from './diffSafety.js';
import { diffValues } from './diffValues.js';

/** What actions, forms and fields all have. */
export function* diffPart(before: Part, after: Part): Generator<Change> {
  yield* diffSafety(before.safety, after.safety);
  if (Boolean(before.perRecord) !== Boolean(after.perRecord)) {
    yield after.perRecord
      ? mayStop('it now belongs to a record')
      : compatible('it no longer belongs to a record');
  }
  const [lost, gained] = [missing(before.ids, after.ids), missing(after.ids, before.ids)];
  for (const id of lost) {
    const match = gained.shift();
    yield breaking(
      `its id ${quote(id)} was ${match === undefined ? 'removed' : `renamed to ${quote(match)}`}`,
    );
  }
  for (const id of gained) yield compatible(`the id ${quote(id)} was added`);
  yield* renamed(before, after, ['section', 'entity']);
  yield* noted(before, after, ['description', 'customAttributes']);
}

export function traitsOfPart({ section, entity, description, safety = {} }: Part): (string | undefined)[] {
  const facts = Object.entries({ section, entity, description, ...safety });
  return facts.map(([key, value]) => (value === undefined ? undefined : key + JSON.stringify(value)));
}

/** The fields or the parameters of what was `oldForm` and is `newForm`, or the fields of no form. */
export function diffFields(
  oldFields: Field[] | undefined,
  newFields: Field[] | undefined,
  [oldForm, newForm]: Part[] = [],
  noun = 'field',
): Iterable<Change> {
  return diffList(oldFields, newFields, {
    noun,
    nameOf: ({ name }) => name,
    traitsOf: ({ type, label, options }) => [type, label, options?.join()],
    added: ({ required }) =>
      required && newForm ? breaking('added as required, so calls without it fail') : compatible('added'),
    *compare(before, after) {
      yield* diffValues(before, after);
      if (after.required && !before.required) yield breaking('became required');
      if (before.required && !after.required) yield compatible('became optional');
      if (before.sensitive && !after.sensitive)
        yield breaking('guard weakened: agents can now read its value');
      if (after.sensitive && !before.sensitive)
        yield mayStop('became sensitive, so its value can no longer be read');
      if (after.readOnly && !before.readOnly) yield breaking('became read-only');
      if (before.readOnly && !after.readOnly) yield compatible('is no longer read-only');
      yield* noted(before, after, ['label', 'format']);

      // A field omits the scope and roles that it shares with its form. If only one version states them, use the form's.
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
