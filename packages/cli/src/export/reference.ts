import { attributes, type Risk } from '@cortexui/contract';
import type { Safety } from '@cortexui/runtime';
import { plural } from '../cli/terminal.js';
import { groupBy } from '../format/order.js';
import type { Field, Part, Screen, UiContract } from '../format/types.js';
import { occurrencesOn, operationsOf, type Occurrence } from './operations.js';

// The reference for people, as plain data. Markdown and HTML each render it, and each escapes all of it.

export type RiskLevel = Risk | 'not stated';

export type Cell = string | { names: string[] } | { risk: RiskLevel };

export interface Grid {
  title: string;
  /** The name that follows the title. */
  name?: string;
  columns: string[];
  rows: Cell[][];
}

export interface Coverage {
  covered: number;
  total: number;
}

export interface Chapter {
  screen: Screen;
  summary: string;
  coverage: Coverage;
  grids: Grid[];
}

export interface Reference {
  coverage: Coverage;
  operations: number;
  guarded: number;
  /** Highest risk first. */
  risks: { risk: RiskLevel; count: number }[];
  /** The tables that are about the whole UI. */
  grids: Grid[];
  chapters: Chapter[];
  /** What the figures do not cover. */
  caveat: string;
}

const names = (...all: (string | undefined)[]): Cell => ({ names: all.filter((name) => name !== undefined) });
const sentences = (...all: unknown[]) =>
  all.flatMap((text) => (typeof text === 'string' && text ? text.replace(/(?<![.!?])$/, '.') : [])).join(' ');
const listed = (what: string, texts: string[] = []) => texts.length > 0 && `${what}: ${texts.join('; ')}`;

function describeGuard(safety: Safety = {}): string {
  return sentences(
    safety.confirmationRequired && 'A person confirms',
    safety.approvalRequired && (listed('Approval by', safety.approvalRoles) || 'Needs approval'),
    listed('Roles', safety.requiredRoles),
    safety.scope && `Scope: ${safety.scope}`,
    safety.rateLimit && `At most ${safety.rateLimit}`,
  );
}

function describeNotes({
  ids,
  description,
  perRecord,
  entity,
  section,
  safety = {},
  customAttributes,
}: Part) {
  return sentences(
    description,
    perRecord && `For one ${entity ?? 'record'}`,
    section && `In ${section}`,
    safety.idempotent && 'Safe to retry',
    listed('Before', safety.preconditions),
    listed('Side effects', safety.sideEffects),
    listed('After', safety.postconditions),
    listed('Id', ids),
    listed('Custom', customAttributes),
  );
}

function describeValues(field: Field) {
  return sentences(
    field.recordOptions && 'One of the records on the page',
    field.format && `Format: ${field.format}`,
    field.min !== undefined && `At least ${field.min}`,
    field.max !== undefined && `At most ${field.max}`,
    field.minLength && `At least ${plural(field.minLength, 'character')}`,
    field.maxLength && `At most ${plural(field.maxLength, 'character')}`,
    field.pattern && `Pattern: ${field.pattern}`,
    field.step && `Step: ${field.step}`,
    field.readOnly && 'Read-only',
    listed('Disabled', field.disabledOptions),
    field.declared?.default !== undefined && `Default: ${JSON.stringify(field.declared.default)}`,
    field.sensitive && 'Never read out',
    describeGuard(field.safety),
    describeNotes(field),
  );
}

/** Leaves out the columns that no row fills, and the grid if it has no row. */
function grid(title: string, columns: string[], rows: Cell[][], name?: string): Grid[] {
  const isFilled = (cell: Cell = '') =>
    typeof cell === 'string' ? cell !== '' : !('names' in cell) || cell.names.length > 0;
  const kept = columns.map((_, index) => rows.some((row) => isFilled(row[index])));
  const keep = <Item>(items: Item[]) => items.filter((_, index) => kept[index]);
  return rows.length > 0 ? [{ title, name, columns: keep(columns), rows: rows.map(keep) }] : [];
}

function fieldGrid(title: string, fields: Field[] = [], name?: string) {
  const rows = fields.map((field) => [
    names(field.name),
    field.label ?? '',
    field.declared?.type ?? field.type,
    field.required ? 'yes' : '',
    {
      names:
        field.declared?.enum?.map((value) => (typeof value === 'string' ? value : JSON.stringify(value))) ??
        field.options ??
        [],
    },
    describeValues(field),
  ]);
  return grid(title, ['Field', 'Label', 'Type', 'Required', 'Options', 'Notes'], rows, name);
}

function operationRow(operation: Occurrence): Cell[] {
  const { name, safety, form, http } = operation;
  return [
    names(name),
    safety?.actionType ?? '',
    { risk: safety?.risk ?? 'not stated' },
    describeGuard(safety),
    sentences(form && `Submits ${form}`, http && `${http.method} ${http.path}`, describeNotes(operation)),
  ];
}

function toChapter(screen: Screen): Chapter {
  const { forms = [], fields = [], tables = [], controlsWithoutContract = 0 } = screen;
  const occurrences = [...groupBy(occurrencesOn(screen), ({ name }) => name).values()].flat();
  const covered = occurrences.length + fields.length + forms.flatMap((form) => form.fields ?? []).length;
  return {
    screen,
    summary: sentences(
      screen.description,
      screen.perRecord && `One for each ${screen.entity ?? 'record'}`,
      screen.sections && `Sections: ${screen.sections.join(', ')}`,
      screen.navigation && `Navigation: ${screen.navigation.join(', ')}`,
      controlsWithoutContract > 0 && `${plural(controlsWithoutContract, 'control')} with no contract`,
    ),
    coverage: { covered, total: covered + controlsWithoutContract },
    grids: [
      ...grid('Actions', ['Action', 'Type', 'Risk', 'Guard', 'Notes'], occurrences.map(operationRow)),
      ...forms.flatMap((form) => fieldGrid('Form', form.fields, form.id)),
      ...forms.flatMap((form) => fieldGrid('Parameters of', form.parameters, form.id)),
      ...(screen.actions ?? []).flatMap((action) =>
        fieldGrid('Parameters of', action.parameters, action.name),
      ),
      ...fieldGrid('Fields outside forms', fields),
      ...grid(
        'Tables',
        ['Table', 'Records', 'Columns', 'Row actions'],
        tables.map(({ id, entity = '', columns = [], rowActions = [] }) => [
          names(id),
          entity,
          columns.join(', '),
          { names: rowActions },
        ]),
      ),
    ],
  };
}

export function toReference(contract: UiContract): Reference {
  const chapters = contract.screens.map(toChapter);
  const operations = operationsOf(contract);
  const guarded = operations.filter(({ safety }) => safety.confirmationRequired || safety.approvalRequired);
  const sum = (key: keyof Coverage) => chapters.reduce((count, { coverage }) => count + coverage[key], 0);
  return {
    coverage: { covered: sum('covered'), total: sum('total') },
    operations: operations.length,
    guarded: guarded.length,
    risks: [...attributes.risk.toReversed(), 'not stated' as const].map((risk) => ({
      risk,
      count: operations.filter(({ safety }) => (safety.risk ?? 'not stated') === risk).length,
    })),
    grids: [
      ...grid(
        'Guarded actions',
        ['Action', 'Risk', 'Guard', 'Screens'],
        guarded.map(({ name, safety, screens }) => [
          names(name),
          { risk: safety.risk ?? 'not stated' },
          describeGuard(safety),
          { names: screens },
        ]),
      ),
      ...grid(
        'Custom attributes',
        ['Attribute', 'Values', 'Meaning'],
        (contract.customAttributes ?? []).map(({ name, values = [], description = '' }) => [
          names(name),
          names(...values),
          description,
        ]),
      ),
    ],
    chapters,
    caveat: contract.incomplete
      ? 'The scan stopped at a limit, so the UI may have more than this.'
      : 'This is what the scanned pages held. What a page renders only after a click may be missing.',
  };
}
