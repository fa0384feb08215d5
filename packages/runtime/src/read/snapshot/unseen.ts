import { defined, unlessEmpty } from '../../core/defined.js';
import type { Snapshot, SnapshotField, SnapshotTable } from '../../core/types.js';

const MOST_GONE = 10;

const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);
const unlessSame = <Value>(now: Value, before: unknown) => (isSame(now, before) ? undefined : now);

/** The items that were not there before. One that was there once and is there twice counts once. */
function added<Item>(now: Item[] = [], before: Item[] = []): Item[] {
  const seen = before.map((item) => JSON.stringify(item));
  return now.filter((item) => {
    const at = seen.indexOf(JSON.stringify(item));
    return at < 0 || !seen.splice(at, 1);
  });
}

const listOf = (names: string[]) =>
  names.slice(0, MOST_GONE).join(', ') +
  (names.length > MOST_GONE ? ` and ${names.length - MOST_GONE} more` : '');

function changedFields(now: SnapshotField[] | undefined, before: SnapshotField[] | undefined) {
  return added(now, before).map((field) => {
    const old = before?.find(({ name, id }) => name === field.name && id === field.id);
    const { options, choices, description } = field;
    return defined({
      ...field,
      options: unlessSame(options, old?.options),
      choices: unlessSame(choices, old?.choices),
      description: unlessSame(description, old?.description),
    });
  });
}

function changedTable(now: SnapshotTable, before: SnapshotTable, notices: string[]): SnapshotTable[] {
  const { id, rows, rowActions, controls } = now;
  const changed = added(rows, before.rows);
  const namesOf = (table: SnapshotTable) => table.rows.map((row) => row.id ?? row.cells[0] ?? '');
  const gone = added(namesOf(before), namesOf(now));
  const stayed = added(namesOf(before), gone);
  // After a sort or a search, the few rows that stayed are needed in their places.
  const isWhole =
    changed.length * 2 > rows.length ||
    gone.length > stayed.length ||
    !isSame(stayed, added(namesOf(now), added(namesOf(now), stayed)));
  if (gone[0] !== undefined && rows.length > 0 && !isWhole)
    notices.push(`Rows gone from ${id}: ${listOf(gone)}.`);
  if (!isWhole && rows.length > changed.length)
    notices.push(`The other ${rows.length - changed.length} shown rows of ${id} are unchanged.`);
  return [
    defined({
      ...now,
      rowActions: unlessSame(rowActions, before.rowActions),
      controls: unlessEmpty(added(controls, before.controls)),
      rows: isWhole ? rows : changed,
    }),
  ];
}

const namesIn = ({ forms = [], actions = [], tables = [] }: Snapshot) => [
  ...[...forms, ...tables].map(({ id }) => id),
  ...actions.map(({ id, action }) => id ?? action),
];

/**
 * What a caller who has read `before` would learn from reading `now`, or nothing if it would learn nothing.
 * Its `omitted` says what has gone, and where it gives only a part of a table.
 */
export function unseen(before: Snapshot, now: Snapshot): Partial<Snapshot> | undefined {
  const isSameScreen = before.screen === now.screen && before.entityId === now.entityId;
  // A modal hid the navigation, header and footer. If the screen is the same, so are they.
  const known = before.modal && isSameScreen && !now.modal ? now : before;
  const navigation = now.navigation?.filter(
    (item) => !known.navigation?.some((old) => isSame(old, item) || isSame(old, { ...item, current: true })),
  );
  const view: Partial<Snapshot> = { ...now, navigation: unlessEmpty(navigation ?? []) };
  if (!isSameScreen || before.modal?.id !== now.modal?.id) {
    view.text = unlessEmpty(
      now.text?.filter((block) => !block.around || !known.text?.some((old) => isSame(old, block))) ?? [],
    );
    return defined(view);
  }

  const notices: string[] = [];
  const gone = added(namesIn(before), namesIn(now));
  if (gone[0]) notices.push(`No longer shown: ${listOf(gone)}.`);

  for (const key of ['screen', 'title', 'entity', 'entityId', 'sections', 'modal'] as const)
    if (isSame(now[key], before[key])) delete view[key];
  for (const key of ['statuses', 'notes', 'values', 'actions'] as const)
    Object.assign(view, { [key]: unlessEmpty(added<unknown>(now[key], before[key])) });

  view.fields = unlessEmpty(changedFields(now.fields, before.fields));
  view.forms = unlessEmpty(
    added(now.forms, before.forms).map((form) => {
      const old = before.forms?.find(({ id }) => id === form.id);
      const lost = added(
        old?.fields.map(({ name }) => name),
        form.fields.map(({ name }) => name),
      );
      if (lost[0]) notices.push(`Fields gone from ${form.id}: ${listOf(lost)}.`);
      return defined({
        ...form,
        description: unlessSame(form.description, old?.description),
        fields: changedFields(form.fields, old?.fields),
      });
    }),
  );
  view.tables = unlessEmpty(
    added(now.tables, before.tables).flatMap((table) => {
      const old = before.tables?.find(({ id, section }) => id === table.id && section === table.section);
      return old ? changedTable(table, old, notices) : table;
    }),
  );
  view.text = unlessEmpty(
    (now.text ?? []).flatMap((block) => {
      const old = before.text?.filter(
        ({ section, entityId }) => section === block.section && entityId === block.entityId,
      );
      const lines = added(
        block.lines,
        old?.flatMap((each) => each.lines),
      );
      return lines[0] ? { ...block, lines } : [];
    }),
  );
  view.omitted = unlessEmpty([...notices, ...added(now.omitted, before.omitted)]);
  return Object.values(view).some((part) => part !== undefined) ? defined(view) : undefined;
}
