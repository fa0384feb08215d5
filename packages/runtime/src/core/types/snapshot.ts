import type { State } from '@cortexui/contract';
import type { Field, FormSchema, WithCustomAttributes } from './reading.js';

/** Which part of the screen a snapshot shows. */
export interface SnapshotOptions {
  /**
   * Asks for the snapshot that is written for a model: it is shorter, and says what it leaves out.
   * `true` adds the page's prose, plain tables and lists of records. `false` says that these are withheld.
   */
  text?: boolean | undefined;
  /** Only what lies in this section. */
  section?: string | undefined;
  /** Only what has this text, in any letter case. */
  query?: string | undefined;
  /** How many rows of each table, actions, and lines of text to skip. */
  offset?: number | undefined;
  /** The most rows of each table, and the most actions, to show. Giving it raises the 16 kB bound to 1 MB. */
  limit?: number | undefined;
}

/** An action in a snapshot. What is left out has its default: `id` equals `action`, and `state` is `idle`. */
export interface SnapshotAction extends WithCustomAttributes {
  action: string;
  id?: string;
  label?: string;
  state?: State;
  section?: string;
  entity?: string;
  entityId?: string;
  description?: string;
  disabledReason?: string;
  confirmationRequired?: boolean;
}

/** A row of a table in a snapshot. */
export interface SnapshotRow {
  /** The record id, for `entityId`. */
  id?: string;
  cells: string[];
  /** The row actions that are not idle on this row: a state, `disabled: <reason>`, or `absent`. */
  states?: Record<string, string>;
}

/** A table in a snapshot. With `text`, a list of records is one too: it has no columns, and a cell for each line. */
export interface SnapshotTable {
  id: string;
  entity?: string;
  section?: string;
  state?: State;
  /** True if it has no annotation. A row's id then stands for the row's text, and changes with it. */
  discovered?: boolean;
  columns: string[];
  /**
   * What can be done to a row: trigger `{ action, entityId: row.id }`.
   * With `text`, an action that few of the shown rows have lists their ids in `only`.
   */
  rowActions?: (SnapshotAction & { only?: string[] })[];
  /** In a `view`, the states that most rows share. A row's own `states` override them. */
  rowStates?: Record<string, string>;
  /** With `text`, the names of the actions that sort and page the table. */
  controls?: string[];
  /** The number of rows that the page declares, or else of those that it has loaded. */
  totalRows: number;
  rows: SnapshotRow[];
}

/** A field in a snapshot. What is left out is false, empty or idle. */
export type SnapshotField = Pick<Field, 'name' | 'type'> &
  Partial<Field> & {
    /** With `text`, the options' values in place of `options`, where their labels say nothing more. */
    choices?: string[];
    /** For a `list` with no rows: the fields that a row would have. */
    newRow?: SnapshotField[];
  };

/** Lines of the page's text that follow one another in one section and one record. */
export interface SnapshotText {
  /** True for text around the screen or the `main` element, such as a header or a footer. */
  around?: boolean;
  section?: string;
  entity?: string;
  entityId?: string;
  /** In the reply to a query, the `offset` from which a snapshot with no query reads on. */
  offset?: number;
  /** A heading starts with `#` for each level, and a pair reads `label: value`. */
  lines: string[];
}

/** The screen, compact and bounded. Parts that would be empty are left out. */
export interface Snapshot {
  screen: string;
  title?: string;
  entity?: string;
  entityId?: string;
  sections?: string[];
  /** The open modal. Everything else in the snapshot lies inside it. */
  modal?: { id: string; label: string; text?: string };
  statuses?: { message: string; id?: string; state?: State }[];
  /** Text that the page wrote for agents. */
  notes?: string[];
  /** Machine values outside tables and fields, such as prices and times. */
  values?: { value: string; label?: string; text?: string }[];
  navigation?: { id: string; label?: string; entityId?: string; current?: boolean; discovered?: boolean }[];
  forms?: (Omit<Partial<FormSchema>, 'id' | 'fields'> & { id: string; fields: SnapshotField[] })[];
  /** Fields outside any form, for `fill(null, values)`. */
  fields?: SnapshotField[];
  actions?: SnapshotAction[];
  tables?: SnapshotTable[];
  /** What the page says that no other part of the snapshot does, in reading order. */
  text?: SnapshotText[];
  /** What was left out, and how to get at it. */
  omitted?: string[];
}
