import { groupBy } from '../format/order.js';
import type { Action, Form, Screen, Table, UiContract } from '../format/types.js';
import {
  breaking,
  compatible,
  diffNames,
  mayStop,
  noted,
  quote,
  quoteAll,
  renamed,
  went,
  type Change,
} from './change.js';
import { diffFields, diffPart, traitsOfPart } from './diffFields.js';
import { diffList } from './diffList.js';
import { diffSafety } from './diffSafety.js';
import { onEqualTerms } from './revisions.js';

/** The screens of the new contract that have an action. */
type FindAction = (name: string) => string[];

const operationsOf = ({ actions = [], forms = [] }: Screen) => [
  ...actions.map(({ name }) => name),
  ...forms.flatMap(({ action }) => action ?? []),
];

function* diffIntent(before: Action | Form, after: Action | Form) {
  if (before.intent === after.intent) return;
  const message = went('AXAG intent', before.intent, after.intent);
  yield before.intent === undefined ? compatible(message) : breaking(message);
}

function* diffActions(before: Screen, after: Screen, findAction: FindAction) {
  // A button that became a form of the same name can still be triggered, so compare it with that form.
  const names = new Set(after.actions?.map(({ name }) => name));
  const asked = new Set(before.actions?.map(({ name }) => name));
  const asForms = (after.forms ?? []).flatMap(({ action, ...form }): Action[] =>
    action !== undefined && asked.has(action) && !names.has(action)
      ? [{ ...form, name: action, form: form.id }]
      : [],
  );
  const fieldsOf = new Map(after.forms?.map(({ id, fields }) => [id, fields]));

  yield* diffList(before.actions, [...(after.actions ?? []), ...asForms], {
    noun: 'action',
    nameOf: ({ name }) => name,
    placeOf: ({ section }) => section,
    traitsOf: traitsOfPart,
    removed({ name }) {
      const others = findAction(name).slice(0, 3);
      return breaking(
        others.length > 0 ? `removed from this screen (it is on ${quoteAll(others)})` : 'removed',
      );
    },
    *compare(old, now) {
      // A declared parameter that gets a field is the same parameter.
      const declared = new Set(old.parameters?.map(({ name }) => name));
      const fields = (old.form === undefined && now.form !== undefined && fieldsOf.get(now.form)) || [];
      if (now.form && fields.some(({ name, required }) => required && !declared.has(name))) {
        yield breaking(`it now submits the form ${quote(now.form)}, which has required fields`);
      } else yield* noted(old, now, ['form']);
      const taken = [...(now.parameters ?? []), ...fields.filter(({ name }) => declared.has(name))];
      yield* diffFields(old.parameters, taken, [old, now], 'parameter');
      yield* diffIntent(old, now);
      yield* diffPart(old, now);
    },
  });
}

function* compareForms(before: Form, after: Form, screen: Screen) {
  if (before.action === undefined) yield* noted(before, after, ['action']);
  else if (before.action !== after.action) {
    const kept = screen.actions?.find(({ name }) => name === before.action);
    if (kept) {
      yield compatible(went('action', before.action, after.action));
      yield* diffSafety(before.safety, kept.safety);
    } else if (after.action === undefined) yield breaking(`its action ${quote(before.action)} was removed`);
    else yield breaking(`its action ${quote(before.action)} was renamed to ${quote(after.action)}`);
  }
  const [from, to] = [before.http, after.http].map((http) => http && `${http.method} ${http.path}`);
  if (from !== to) yield (from ? mayStop : compatible)(went('endpoint', from, to));
  yield* diffIntent(before, after);
  yield* diffPart(before, after);
  // A field that is gone can no longer be filled, even if it is still declared.
  const declared = new Set(before.parameters?.map(({ name }) => name));
  const fields = after.fields ?? [];
  yield* diffFields(
    before.fields,
    fields.filter(({ name }) => !declared.has(name)),
    [before, after],
  );
  const taken = [...(after.parameters ?? []), ...fields.filter(({ name }) => declared.has(name))];
  yield* diffFields(before.parameters, taken, [before, after], 'parameter');
}

/** `isKept` says whether both screens have an action. */
function* compareTables(before: Table, after: Table, isKept: (action: string) => boolean) {
  yield* renamed(before, after, ['section', 'entity']);
  yield* diffNames('column', before.columns, after.columns);
  // An action that is gone or new is reported once, among the screen's actions.
  yield* diffNames('row action', before.rowActions?.filter(isKept), after.rowActions?.filter(isKept));
}

function* compareScreens(before: Screen, after: Screen, findAction: FindAction) {
  yield* renamed(before, after, ['path', 'entity']);
  yield* noted(before, after, ['perRecord', 'description', 'controlsWithoutContract']);
  yield* diffNames('section', before.sections, after.sections, mayStop);
  yield* diffNames('navigation item', before.navigation, after.navigation, breaking);
  yield* diffActions(before, after, findAction);
  yield* diffList(before.forms, after.forms, {
    noun: 'form',
    nameOf: ({ id }) => id,
    placeOf: ({ action }) => action,
    traitsOf: ({ action, fields = [] }) => [action, ...fields.map(({ name }) => `field ${name}`)],
    compare: (old, now) => compareForms(old, now, after),
  });
  yield* diffFields(before.fields, after.fields);
  const [had, has] = [new Set(operationsOf(before)), new Set(operationsOf(after))];
  yield* diffList(before.tables, after.tables, {
    noun: 'table',
    nameOf: ({ id }) => id,
    traitsOf: ({ entity, columns = [] }) => [entity, ...columns],
    compare: (old, now) => compareTables(old, now, (name) => had.has(name) && has.has(name)),
  });
}

/** Every difference between two contracts. */
export function diffContracts(oldContract: UiContract, newContract: UiContract): Change[] {
  const [before, after] = onEqualTerms(oldContract, newContract);
  const homes = groupBy(
    after.screens.flatMap((screen) => operationsOf(screen).map((name) => ({ name, screen: screen.name }))),
    ({ name }) => name,
  );
  const findAction: FindAction = (name) => [...new Set(homes.get(name)?.map(({ screen }) => screen))];
  return [
    ...diffList(before.screens, after.screens, {
      noun: 'screen',
      nameOf: ({ name }) => name,
      traitsOf: (screen) => [screen.path, screen.entity, ...operationsOf(screen), ...(screen.sections ?? [])],
      compare: (old, now) => compareScreens(old, now, findAction),
    }),
    ...diffList(before.customAttributes, after.customAttributes, {
      noun: 'custom attribute',
      nameOf: ({ name }) => name,
      removed: () => compatible('removed'),
      compare: (old, now) => noted(old, now, ['description', 'values']),
    }),
  ];
}
