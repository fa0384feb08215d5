import { compact } from '../format/compact.js';
import { strictest } from '../format/guard.js';
import { groupBy, sorted, union, type Group } from '../format/order.js';
import type { Action, Field, Form, Part, Table } from '../format/types.js';
import type { SeenAction, SeenField, SeenForm, SeenTable, ScanNotes } from '../page/reading.js';

// One action, form or field is found many times: on each row and each page. These functions merge those copies.
// The result must not depend on their order or their number.

type Seen = Part & ScanNotes;

/** The value that all copies have. If they differ, it is data, and is left out. */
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
  merge: (copies: Group<Item>) => Merged,
): Merged[] {
  return [...groupBy(items, (item) => keyOf(item).join('\0')).values()].map(merge);
}

/** On records, a text is the UI's own if all of them have it, and it does not merely repeat what each one shows. */
function wording(copies: Seen[], pick: (copy: Seen) => string[] | undefined): string[] {
  const onRecords = copies.filter((copy) => copy.perRecord);
  const common = (onRecords[0] ? (pick(onRecords[0]) ?? []) : []).filter(
    (text) =>
      onRecords.every((copy) => pick(copy)?.includes(text)) &&
      onRecords.some((copy) => !copy.quotes.includes(text)),
  );
  return sorted([...common, ...union(copies, (copy) => (copy.perRecord ? [] : pick(copy)))]);
}

function mergePart(copies: Group<Seen>): Part {
  return {
    ids: wording(copies, ({ ids }) => ids),
    section: agreed(copies, 'section'),
    description: agreed(copies, 'description'),
    entity: agreed(copies, 'entity'),
    perRecord: copies.some((copy) => copy.perRecord),
    safety: compact({
      ...strictest(copies.map(({ safety = {} }) => safety)),
      sideEffects: wording(copies, ({ safety }) => safety?.sideEffects),
      preconditions: wording(copies, ({ safety }) => safety?.preconditions),
      postconditions: wording(copies, ({ safety }) => safety?.postconditions),
    }),
    customAttributes: union(copies, (copy) => copy.customAttributes),
  };
}

/** Actions of one name in different sections stay apart. Otherwise the guard of one could hide that the other lost its guard. */
export function mergeActions(actions: SeenAction[]): Action[] {
  return mergeBy(
    actions,
    ({ name, section }) => [name, section],
    (all) => {
      // Prefer the action's own element to its entry in `data-ai-reveals`, which holds fewer facts.
      const [first, ...rest] = all.filter((copy) => !copy.isRevealed);
      const copies: Group<SeenAction> = first ? [first, ...rest] : all;
      return compact({
        name: copies[0].name,
        intent: agreed(copies, 'intent'),
        form: agreed(copies, 'form'),
        ...mergePart(copies),
        parameters: mergeFields(copies.flatMap((copy) => copy.parameters)),
      });
    },
  );
}

/** An option that can be chosen anywhere is part of the contract. */
function alwaysDisabled(copies: SeenField[]) {
  const enabled = new Set(
    copies.flatMap(({ options, disabledOptions }) => {
      const disabled = new Set(disabledOptions);
      return options?.filter((value) => !disabled.has(value)) ?? [];
    }),
  );
  return union(copies, (copy) => copy.disabledOptions).filter((value) => !enabled.has(value));
}

export function mergeFields(fields: SeenField[], form: Part = {}): Field[] {
  return mergeBy(
    fields,
    ({ name }) => [name],
    (copies) => {
      const { safety, ...part } = mergePart(copies);
      const label = agreed(copies, 'label');
      const recordOptions = copies.some((copy) => copy.recordOptions);
      // What a field merely takes from its form is said once, on the form.
      const own = <Value>(value: Value, outer: Value) =>
        JSON.stringify(value) === JSON.stringify(outer) ? undefined : value;
      return compact({
        name: copies[0].name,
        type: copies.map(({ type }) => type).reduce((first, type) => (type < first ? type : first)),
        label: copies.every(({ quotes }) => quotes.includes(label ?? '')) ? undefined : label,
        required: copies.some((copy) => copy.required),
        sensitive: copies.some((copy) => copy.sensitive),
        format: agreed(copies, 'format'),
        options: recordOptions ? undefined : union(copies, (copy) => copy.options),
        disabledOptions: recordOptions ? undefined : alwaysDisabled(copies),
        recordOptions,
        min: agreed(copies, 'min'),
        max: agreed(copies, 'max'),
        minLength: agreed(copies, 'minLength'),
        maxLength: agreed(copies, 'maxLength'),
        pattern: agreed(copies, 'pattern'),
        step: agreed(copies, 'step'),
        readOnly: copies.every((copy) => copy.readOnly),
        declared: agreed(copies, 'declared'),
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
    (copies) => {
      const [{ id, action }] = copies;
      const part = mergePart(copies);
      const fields = mergeFields(
        copies.flatMap((copy) => copy.fields),
        part,
      );
      return compact({
        id,
        action,
        intent: agreed(copies, 'intent'),
        http: agreed(copies, 'http'),
        ...part,
        fields,
        parameters: mergeFields(copies.flatMap((copy) => copy.parameters)),
      });
    },
  );
}

export function mergeTables(tables: SeenTable[]): Table[] {
  return mergeBy(
    tables,
    ({ id }) => [id],
    (copies) =>
      compact({
        id: copies[0].id,
        section: agreed(copies, 'section'),
        entity: union(copies, (copy) => copy.entity)[0],
        columns: union(copies, (copy) => copy.columns),
        rowActions: union(copies, (copy) => copy.rowActions),
      }),
  );
}
