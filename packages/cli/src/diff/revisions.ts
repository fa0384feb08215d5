import { compact } from '../format/compact.js';
import { strictest } from '../format/guard.js';
import { union } from '../format/order.js';
import type { Field, Screen, UiContract } from '../format/types.js';

export const isFirstRevision = ({ revision = 1 }: UiContract): boolean => revision === 1;

const LATER_KEYS = new Set([
  'ids',
  'navigation',
  'shownWith',
  'parameters',
  'disabledOptions',
  'step',
  'readOnly',
  'declared',
]);

const withoutLaterKeys = (screens: Screen[]) =>
  JSON.parse(
    JSON.stringify(screens, (key, value: unknown) => (LATER_KEYS.has(key) ? undefined : value)),
  ) as Screen[];

/** Revision 1 merged all the `data-ai-screen` elements of a page into one screen. This does the same to a later scan. */
function joinScreens(screens: Screen[], first: UiContract): Screen[] {
  const [known, present] = [first.screens, screens].map((each) => new Set(each.map(({ name }) => name)));
  const isJoined = ({ name, shownWith = '' }: Screen) =>
    !known?.has(name) && known?.has(shownWith) && present?.has(shownWith);
  return screens
    .filter((screen) => !isJoined(screen))
    .map((screen) => {
      const all = [screen, ...screens.filter((other) => other.shownWith === screen.name && isJoined(other))];
      return compact({
        ...screen,
        sections: union(all, ({ sections }) => sections),
        actions: all.flatMap(({ actions = [] }) => actions),
        forms: all.flatMap(({ forms = [] }) => forms),
        fields: all.flatMap(({ fields = [] }) => fields),
        tables: all.flatMap(({ tables = [] }) => tables),
        controlsWithoutContract:
          all.reduce((sum, each) => sum + (each.controlsWithoutContract ?? 0), 0) || undefined,
      });
    });
}

/** Revision 1 recorded an AXAG wrapper as an unguarded action and loose fields. This turns those into a form, as later scans do. */
function joinWrappers(screen: Screen, later: Screen | undefined): Screen {
  let { actions = [], forms = [], fields = [] } = screen;
  for (const wrapper of later?.forms ?? []) {
    const { id, action: name, safety = {}, fields: inputs = [] } = wrapper;
    if (id !== name || !/^[^.]+\.[^.]+$/.test(id)) continue;
    const action = actions.find((each) => each.name === name && each.form === undefined);
    const form = forms.find((each) => each.id === id);
    const own = inputs.flatMap((input): Field[] => {
      const field = fields.find((each) => each.name === input.name);
      const isListed = form?.fields?.some((each) => each.name === input.name);
      // A field of a form leaves out what it shares with the form.
      return field && !isListed
        ? [{ ...field, section: input.section, entity: input.entity, perRecord: input.perRecord }]
        : [];
    });
    const old = form ?? action;
    if (!old || own.length === 0) continue;
    const guard = strictest([
      { ...old.safety, idempotent: old.safety?.idempotent ?? safety.idempotent },
      safety,
    ]);
    const joined = {
      ...old,
      id,
      action: name,
      description: old.description ?? wrapper.description,
      safety: guard,
    };
    forms = [
      ...forms.filter((each) => each !== form),
      { ...joined, fields: [...(form?.fields ?? []), ...own] },
    ];
    actions = actions.filter((each) => each !== action);
    fields = fields.filter(
      (field) =>
        !own.some((each) => each.name === field.name) ||
        later?.fields?.some((each) => each.name === field.name),
    );
  }
  return { ...screen, actions, forms, fields };
}

/** Two contracts without the differences that come only from one of them being of the first revision. */
export function onEqualTerms(before: UiContract, after: UiContract): [UiContract, UiContract] {
  if (isFirstRevision(before) === isFirstRevision(after)) return [before, after];
  const [first, later] = isFirstRevision(before) ? [before, after] : [after, before];
  const screens = withoutLaterKeys(joinScreens(later.screens, first));
  const byName = new Map(screens.map((screen) => [screen.name, screen]));
  const pair: [UiContract, UiContract] = [
    {
      ...first,
      screens: withoutLaterKeys(first.screens).map((screen) => joinWrappers(screen, byName.get(screen.name))),
    },
    { ...later, screens },
  ];
  return first === before ? pair : [pair[1], pair[0]];
}
