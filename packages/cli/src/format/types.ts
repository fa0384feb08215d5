import type { CustomAttribute, FieldType } from '@cortexui/contract';
import type { Safety } from '@cortexui/runtime';

// The shape of ui-contract.json, which ui-contract.schema.json defines. Every later release must open it:
// an optional key may be added, and anything else needs a new version and a reader for this one.

export const FORMAT_VERSION = 1;

/** What stands for a record's id in a name or a path. */
export const ID = '{id}';

export interface UiContract {
  formatVersion: typeof FORMAT_VERSION;
  /** The scan stopped at a limit, so there may be more. */
  incomplete?: boolean;
  customAttributes?: CustomAttribute[];
  screens: Screen[];
}

export interface Screen {
  name: string;
  path?: string;
  description?: string;
  entity?: string;
  /** There is one such screen for each record. */
  perRecord?: boolean;
  sections?: string[];
  actions?: Action[];
  forms?: Form[];
  /** The fields outside any form. */
  fields?: Field[];
  tables?: Table[];
  controlsWithoutContract?: number;
}

/** What actions, forms and fields all have. */
export interface Part {
  section?: string;
  description?: string;
  entity?: string;
  /** It belongs to a record, whose id a caller has to give. */
  perRecord?: boolean;
  safety?: Safety;
  /** The names of the custom attributes on it. */
  customAttributes?: string[];
}

export interface Action extends Part {
  name: string;
  /** The `axag-intent` that the page gives it, if that is not the one that its name would give. */
  intent?: string;
  /** The form that it submits, as a further button beside that form's own. */
  form?: string;
}

export interface Form extends Part {
  id: string;
  action?: string;
  /** The `axag-intent` that the page gives it, if that is not the one that its name would give. */
  intent?: string;
  http?: { method: 'GET' | 'POST'; path: string };
  fields?: Field[];
}

export interface Field extends Part {
  name: string;
  type: FieldType;
  label?: string;
  required?: boolean;
  sensitive?: boolean;
  format?: string;
  options?: string[];
  /** Its options are records, and so are not listed. */
  recordOptions?: boolean;
  min?: number;
  max?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
}

export interface Table {
  id: string;
  section?: string;
  entity?: string;
  columns?: string[];
  rowActions?: string[];
}
