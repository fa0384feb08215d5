import { intentAround, listedParameters, toAxagParameterType } from '@cortexui/contract/internal';
import { attribute, type Entry } from '@cortexui/runtime/internal';
import { toDeclared, toField, type AxagParameter } from '../format/declared.js';
import { groupBy } from '../format/order.js';
import type { SeenField } from './reading.js';

// What AXAG attributes say of an operation's parameters, whether or not the page has an input for them.

const ATTRIBUTES = {
  type: 'type',
  description: 'description',
  format: 'format',
  min: 'min',
  max: 'max',
  minLength: 'min-length',
  maxLength: 'max-length',
  pattern: 'pattern',
};

function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

/** The `axag-parameter-*` attributes of an input. */
export function declaredOn(entry: Entry): AxagParameter {
  const read = (name: string) => attribute(entry, `axag-parameter-${name}`);
  const said: AxagParameter = {};
  for (const [key, name] of Object.entries(ATTRIBUTES)) if (read(name)) said[key] = read(name);
  if (read('enum')) said.enum = parseJson(read('enum'));
  if (entry.contract.required) said.required = true;
  const fallback = entry.sensitive ? undefined : read('default');
  const isText = /^(string|enum)$/i.test(
    read('type') ?? (attribute(entry, 'type') === 'number' ? '' : 'string'),
  );
  if (fallback !== undefined) said.default = isText ? fallback : (parseJson(fallback) ?? fallback);
  return said;
}

/** Adds what a parameter declares to the field that it is. */
export function withDeclared(field: SeenField, parameter: AxagParameter): SeenField {
  const declared = { ...toDeclared(parameter, toAxagParameterType(field.type)), ...field.declared };
  if (field.sensitive ?? field.perRecord) delete declared.default;
  if (JSON.stringify(declared.enum) === JSON.stringify(field.options)) delete declared.enum;
  const lost = ['min', 'max', 'minLength', 'maxLength', 'pattern', 'format'] as const;
  const said = toField(field.name, parameter);
  return {
    ...field,
    description: field.description ?? (field.perRecord ? undefined : said.description),
    declared,
    leftOut: [...field.leftOut, ...lost.filter((key) => said[key] !== undefined && said[key] !== field[key])],
  };
}

/** What the elements of one operation list as its parameters, by name. */
function listedOn(entries: Entry[]) {
  const listed = new Map<string, AxagParameter>();
  for (const entry of entries) {
    if (!entry.names.some((name) => name.startsWith('axag-'))) continue;
    for (const kind of ['optional', 'required'] as const) {
      for (const item of listedParameters(entry.element, kind))
        listed.set(item.name, { ...item, required: kind === 'required' });
    }
    for (const [name, limits] of Object.entries(parseJson(attribute(entry, 'axag-constraints')) ?? {}))
      listed.set(name, { ...listed.get(name), ...(limits as object) });
  }
  return listed;
}

export interface Inputs {
  fields: SeenField[];
  parameters: SeenField[];
}

/**
 * Makes the reader of what an operation takes, given its elements and its fields.
 * The hidden inputs that it records are added to `used`.
 */
export function inputsReader(
  entries: Entry[],
  used: Set<Entry>,
): (operation: Entry[], fields: SeenField[]) => Inputs {
  const hidden = entries.filter(
    (entry) => entry.names.includes('axag-parameter') && attribute(entry, 'type')?.toLowerCase() === 'hidden',
  );
  const byName = groupBy(hidden, ({ contract }) => contract.fieldName ?? '');
  const byOwner = new Map<Element | undefined, Entry[]>();
  for (const entry of hidden) {
    const owner = entry.form?.element ?? intentAround(entry.element);
    if (!byOwner.get(owner)?.push(entry)) byOwner.set(owner, [entry]);
  }

  return (operation, fields) => {
    const listed = listedOn(operation);
    const own = operation.flatMap(({ element }) => byOwner.get(element) ?? []);
    for (const entry of [...[...listed.keys()].flatMap((name) => byName.get(name)?.[0] ?? []), ...own]) {
      const name = entry.contract.fieldName ?? '';
      listed.set(name, { ...listed.get(name), ...declaredOn(entry) });
      used.add(entry);
    }
    const names = new Set(fields.flatMap(({ name, givenName }) => [name, givenName]));
    return {
      fields: fields.map((field) =>
        listed.has(field.name) ? withDeclared(field, listed.get(field.name) ?? {}) : field,
      ),
      parameters: [...listed].flatMap(([name, parameter]) =>
        names.has(name) ? [] : { ...toField(name, parameter), quotes: [], leftOut: [] },
      ),
    };
  };
}
