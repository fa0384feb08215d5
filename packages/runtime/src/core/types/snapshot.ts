import type { State } from '@cortexui/contract';
import type { Field, FormSchema, WithCustomAttributes } from './reading.js';

/** Which part of the screen a snapshot shows. */
export interface SnapshotOptions {
  /** Only what lies in this section. */
  section?: string | undefined;
  /** Only what has this text, in any letter case. */
  query?: string | undefined;
  /** How many rows of each table, and how many actions, to skip. */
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

/** A table in a snapshot. */
export interface SnapshotTable {
  id: string;
  entity?: string;
  state?: State;
  columns: string[];
  /** What can be done to a row: trigger `{ action, entityId: row.id }`. */
  rowActions?: SnapshotAction[];
  /** The true number of rows, shown or not. */
  totalRows: number;
  rows: SnapshotRow[];
}

/** A field in a snapshot. What is left out is false, empty or idle. */
export type SnapshotField = Pick<Field, 'name' | 'type'> & Partial<Field>;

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
  navigation?: { id: string; label?: string; entityId?: string; current?: boolean }[];
  forms?: (Omit<Partial<FormSchema>, 'id' | 'fields'> & { id: string; fields: SnapshotField[] })[];
  /** Fields outside any form, for `fill(null, values)`. */
  fields?: SnapshotField[];
  actions?: SnapshotAction[];
  tables?: SnapshotTable[];
  /** What was left out, and how to get at it. */
  omitted?: string[];
}
