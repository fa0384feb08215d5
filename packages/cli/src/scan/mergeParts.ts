import { compact } from '../format/compact.js';
import { strictest } from '../format/guard.js';
import { groupBy, sorted, union, type Group } from '../format/order.js';
import type { Action, Field, Form, Part, Table } from '../format/types.js';
import type { SeenAction, SeenField, SeenForm, SeenTable, Sighting } from '../page/reading.js';

// A part is seen once on each row and on each page. No merge here may depend on the order or the number of sightings.

type Seen = Part & Sighting;

/** The value that all sightings have. Where they differ, it is data. */
export function agreed<Item, Key extends keyof Item>(
  [first, ...rest]: Group<Item>,
  key: Key,
): Item[Key] | undefined {
  const text = JSON.stringify(first[key]);
  return rest.every((item) => JSON.stringify(item[key]) === text) ? first[key] : undefined;
}

export function mergeBy<Item, Merged>(
  items: Item[],
  keyOf: (item: Item) => (string | undefined)[],
  merge: (twins: Group<Item>) => Merged,
): Merged[] {
  return [...groupBy(items, (item) => keyOf(item).join('\0')).values()].map(merge);
}

/** On records, a text is the UI's own if all of them have it, and it does not merely repeat what each one shows. */
function wording(twins: Seen[], pick: (twin: Seen) => string[] | undefined): string[] {
  const onRecords = twins.filter((twin) => twin.perRecord);
  const common = (onRecords[0] ? (pick(onRecords[0]) ?? []) : []).filter(
    (text) =>
      onRecords.every((twin) => pick(twin)?.includes(text)) &&
      onRecords.some((twin) => !twin.quotes.includes(text)),
  );
  return sorted([...common, ...union(twins, (twin) => (twin.perRecord ? [] : pick(twin)))]);
}

function mergePart(twins: Group<Seen>): Part {
  return {
    ids: wording(twins, ({ ids }) => ids),
    section: agreed(twins, 'section'),
    description: agreed(twins, 'description'),
    entity: agreed(twins, 'entity'),
    perRecord: twins.some((twin) => twin.perRecord),
    safety: compact({
      ...strictest(twins.map(({ safety = {} }) => safety)),
      sideEffects: wording(twins, ({ safety }) => safety?.sideEffects),
      preconditions: wording(twins, ({ safety }) => safety?.preconditions),
      postconditions: wording(twins, ({ safety }) => safety?.postconditions),
    }),
    customAttributes: union(twins, (twin) => twin.customAttributes),
  };
}

/** Twins in different sections stay apart, so that the guard of one cannot hide that the other has lost its own. */
export function mergeActions(actions: SeenAction[]): Action[] {
  return mergeBy(
    actions,
    ({ name, section }) => [name, section],
    (all) => {
      // An action that was seen itself says more than the control that reveals it.
      const [first, ...rest] = all.filter((twin) => !twin.isRevealed);
      const twins: Group<SeenAction> = first ? [first, ...rest] : all;
      return compact({
        name: twins[0].name,
        intent: agreed(twins, 'intent'),
        form: agreed(twins, 'form'),
        ...mergePart(twins),
        parameters: mergeFields(twins.flatMap((twin) => twin.parameters)),
      });
    },
  );
}

/** An option that can be chosen anywhere is part of the contract. */
function alwaysDisabled(twins: SeenField[]) {
  const enabled = new Set(
    twins.flatMap(({ options, disabledOptions }) => {
      const disabled = new Set(disabledOptions);
      return options?.filter((value) => !disabled.has(value)) ?? [];
    }),
  );
  return union(twins, (twin) => twin.disabledOptions).filter((value) => !enabled.has(value));
}

export function mergeFields(fields: SeenField[], form: Part = {}): Field[] {
  return mergeBy(
    fields,
    ({ name }) => [name],
    (twins) => {
      const { safety, ...part } = mergePart(twins);
      const label = agreed(twins, 'label');
      const recordOptions = twins.some((twin) => twin.recordOptions);
      // What a field merely takes from its form is said once, on the form.
      const own = <Value>(value: Value, outer: Value) =>
        JSON.stringify(value) === JSON.stringify(outer) ? undefined : value;
      return compact({
        name: twins[0].name,
        type: twins.map(({ type }) => type).reduce((first, type) => (type < first ? type : first)),
        label: twins.every(({ quotes }) => quotes.includes(label ?? '')) ? undefined : label,
        required: twins.some((twin) => twin.required),
        sensitive: twins.some((twin) => twin.sensitive),
        format: agreed(twins, 'format'),
        options: recordOptions ? undefined : union(twins, (twin) => twin.options),
        disabledOptions: recordOptions ? undefined : alwaysDisabled(twins),
        recordOptions,
        min: agreed(twins, 'min'),
        max: agreed(twins, 'max'),
        minLength: agreed(twins, 'minLength'),
        maxLength: agreed(twins, 'maxLength'),
        pattern: agreed(twins, 'pattern'),
        step: agreed(twins, 'step'),
        readOnly: twins.every((twin) => twin.readOnly),
        declared: agreed(twins, 'declared'),
        ...part,
        section: own(part.section, form.section),
        entity: own(part.entity, form.entity),
        perRecord: own(part.perRecord, form.perRecord),
        safety: compact({
          ...safety,
          scope: own(safety?.scope, form.safety?.scope),
          requiredRoles: own(safety?.requiredRoles, form.safety?.requiredRoles),
        }),
      });
    },
  );
}

export function mergeForms(forms: SeenForm[]): Form[] {
  return mergeBy(
    forms,
    ({ id, action }) => [id, action],
    (twins) => {
      const [{ id, action }] = twins;
      const part = mergePart(twins);
      const fields = mergeFields(
        twins.flatMap((twin) => twin.fields),
        part,
      );
      return compact({
        id,
        action,
        intent: agreed(twins, 'intent'),
        http: agreed(twins, 'http'),
        ...part,
        fields,
        parameters: mergeFields(twins.flatMap((twin) => twin.parameters)),
      });
    },
  );
}

export function mergeTables(tables: SeenTable[]): Table[] {
  return mergeBy(
    tables,
    ({ id }) => [id],
    (twins) =>
      compact({
        id: twins[0].id,
        section: agreed(twins, 'section'),
        entity: union(twins, (twin) => twin.entity)[0],
        columns: union(twins, (twin) => twin.columns),
        rowActions: union(twins, (twin) => twin.rowActions),
      }),
  );
}
