import { defined, unlessEmpty } from '../../core/defined.js';
import type { Snapshot, SnapshotField, SnapshotTable } from '../../core/types.js';
import { SPEAKS_FOR_ITSELF, unlessObvious } from './compact.js';

/** What follows a table's id in the names that `DataTable` and `Pagination` give their controls. */
const TABLE_CONTROL = /^-(sort-.+|(next|previous)-page|page-\d+)$/;

const wordsOf = (text: string) => `-${text.toLowerCase().replace(/[\s_-]+/g, '-')}-`;
const unlessInName = (label: string | undefined, name: string) =>
  label && !wordsOf(name).includes(wordsOf(label)) ? label : undefined;

function trimField({ options, ...field }: SnapshotField): SnapshotField {
  const isPlain = options?.every(({ value, label, disabled }) => !disabled && !unlessObvious(label, value));
  return defined({ ...field, ...(isPlain ? { choices: options?.map(({ value }) => value) } : { options }) });
}

function trimTable(
  { id, rows, columns, rowActions = [], ...table }: SnapshotTable,
  controls: string[],
): SnapshotTable {
  const actions = rowActions.flatMap((operation) => {
    const { action, label } = operation;
    const having = rows.filter(({ states }) => states?.[action] !== 'absent');
    const isRare = having.length < rows.length / 2;
    if (isRare) for (const { states } of rows) if (states?.[action] === 'absent') delete states[action];
    const only = isRare ? having.map((row) => row.id ?? '') : undefined;
    return only?.length === 0 ? [] : defined({ ...operation, label: unlessInName(label, action), only });
  });
  // A row's `states` says whether it is selected.
  const first = Number(
    rowActions.some(({ action }) => action === `${id}-select-row`) &&
      rows.every(({ cells }) => cells[0] === 'true' || cells[0] === 'false'),
  );
  return defined({
    id,
    ...table,
    columns: columns.slice(first),
    rowActions: unlessEmpty(actions),
    controls: unlessEmpty(controls),
    rows: rows.map(({ states = {}, ...row }) =>
      defined({ ...row, cells: row.cells.slice(first), states: Object.keys(states)[0] ? states : undefined }),
    ),
  });
}

/** Says the same in fewer words, for a model that pays for each. */
export function trim(snapshot: Snapshot): Snapshot {
  const { statuses, values, navigation, forms, fields, actions, tables = [] } = snapshot;
  const controls = new Map(tables.map(({ id }) => [id, [] as string[]]));
  /** Moves a control that sorts or pages into its table. One that would do nothing is dropped. */
  function moveToTable(name: string, isUsable: boolean) {
    const table = tables.find(({ id }) => name.startsWith(id) && TABLE_CONTROL.test(name.slice(id.length)));
    if (table && isUsable) controls.get(table.id)?.push(name);
    return table;
  }

  const ownActions = actions?.filter(({ action, label: _label, section: _section, state, ...more }) => {
    const { description, confirmationRequired } = more;
    // A form stands for its submit button.
    const form = forms?.find((each) => each.action === action && each.entityId === more.entityId);
    if (form && !state)
      return description !== form.description || confirmationRequired !== form.confirmationRequired;
    return Object.keys(more)[0] ?? ((state && state !== 'disabled') || !moveToTable(action, !state));
  });
  const ownNavigation = navigation?.filter(({ id, current }) => !moveToTable(id, !current));

  return defined({
    ...snapshot,
    statuses: unlessEmpty(
      statuses?.filter(({ id, state }) => state ?? !tables.some((table) => id === `${table.id}-selection`)),
    ),
    values: values?.map((each) =>
      defined({ ...each, text: SPEAKS_FOR_ITSELF.test(each.value) ? undefined : each.text }),
    ),
    navigation: unlessEmpty(ownNavigation)?.map((item) =>
      defined({ ...item, label: unlessInName(item.label, item.id) }),
    ),
    forms: forms?.map((form) => ({ ...form, fields: form.fields.map(trimField) })),
    fields: fields?.map(trimField),
    actions: unlessEmpty(ownActions)?.map((each) =>
      defined({ ...each, label: unlessInName(each.label, each.action) }),
    ),
    tables: unlessEmpty(tables)?.map((table) => trimTable(table, controls.get(table.id) ?? [])),
  });
}
