import { customValuesOf } from '@cortexui/primitives/internal';
import { controlsOf, type Control } from './controls.js';

/** What a form holds, by field name. A dotted name such as `address.city` gives a nested object. */
export type FormValues = Record<string, unknown>;

type Branch = Map<string, unknown>;

/** The steps of a field name: `items[0].qty` and `items.0.qty` are the same, and `tags[]` is `tags`. */
export function pathOf(name: string): string[] {
  const steps = name.replace(/\[([^\]]*)\]/g, (_, key: string) => key && `.${key}`).split('.');
  return steps.includes('') ? [name] : steps;
}

function valueOf(name: string, controls: Control[], entries: FormDataEntryValue[], empty: null | undefined) {
  const shown = controls.filter(({ type }) => type !== 'hidden');
  const [control] = shown;
  const isMany = name.endsWith('[]') || shown.length > 1 || control?.dataset.aiFieldType === 'multiselect';
  switch (control?.type) {
    case 'checkbox':
      return isMany ? entries : (control as HTMLInputElement).checked;
    case 'radio':
      return entries.at(-1) ?? empty;
    case 'select-multiple':
      return entries;
    case 'file': {
      const files = shown.flatMap((input) => [...((input as HTMLInputElement).files ?? [])]);
      return isMany || (control as HTMLInputElement).multiple ? files : (files[0] ?? empty);
    }
    case 'number':
    case 'range': {
      const numbers = entries.map((entry) => (entry === '' ? empty : Number(entry)));
      return isMany ? numbers : numbers[0];
    }
    default:
      return isMany || entries.length > 1 ? entries : (entries[0] ?? '');
  }
}

function place(root: Branch, name: string, value: unknown) {
  const path = pathOf(name);
  let branch = root;
  for (const [depth, step] of path.entries()) {
    const isLast = depth === path.length - 1;
    if (!branch.has(step)) {
      branch.set(step, isLast ? value : new Map());
      if (isLast) return;
    }
    const next = branch.get(step);
    // Both `a` and `a.b` are fields: the deeper one, which comes later, keeps its whole name.
    if (isLast || !(next instanceof Map)) return void root.set(name, value);
    branch = next;
  }
}

function toObject(branch: Branch): FormValues {
  return Object.fromEntries([...branch].map(([key, node]) => [key, toPlain(node)]));
}

/** Only keys that count from 0 make an array, so a record id as a key makes no huge one. */
function toPlain(node: unknown): unknown {
  if (!(node instanceof Map)) return node;
  const indexes = Array.from({ length: node.size }, (_, index) => String(index));
  return indexes.every((key) => node.has(key))
    ? indexes.map((key) => toPlain(node.get(key)))
    : toObject(node);
}

/** What a form would submit, as typed values. `empty` stands for no number, no radio and no file. */
export function readValues(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  empty: null | undefined,
): FormValues {
  const fields = new Map<string, { controls: Control[]; entries: FormDataEntryValue[] }>();
  const field = (name: string) => {
    const known = fields.get(name) ?? { controls: [], entries: [] };
    fields.set(name, known);
    return known;
  };
  for (const control of controlsOf(form)) {
    if (control.name && !control.matches(':disabled')) field(control.name).controls.push(control);
  }
  for (const [name, entry] of new FormData(form, submitter)) field(name).entries.push(entry);
  const custom = new Map(customValuesOf(form).map(({ name, value }) => [name, value ?? empty]));
  for (const name of custom.keys()) field(name);

  const root: Branch = new Map();
  for (const [name, { controls, entries }] of [...fields].sort(
    ([a], [b]) => pathOf(a).length - pathOf(b).length,
  )) {
    // React's own hidden inputs, which identify a Server Action.
    if (name.startsWith('$ACTION_')) continue;
    const isCustom = custom.has(name) && controls.length === 0;
    place(root, name, isCustom ? custom.get(name) : valueOf(name, controls, entries, empty));
  }
  return toObject(root);
}
