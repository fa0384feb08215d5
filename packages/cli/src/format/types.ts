import type { CustomAttribute, FieldType } from '@cortexui/contract';
import type { Safety } from '@cortexui/runtime';

// The shape of ui-contract.json, which ui-contract.schema.json defines. Every later release must open it:
// an optional key may be added, and anything else needs a new version and a reader for this one.

export const FORMAT_VERSION = 1;

/**
 * Goes up each time that scans start to record more keys. In a file of an earlier revision, a missing key means
 * "not recorded", not "false". A file with no `revision` is revision 1.
 */
export const REVISION = 2;

/** What stands for a record's id in a name or a path. */
export const ID = '{id}';

/** What a `ui-contract.json` holds. */
export interface UiContract {
  formatVersion: typeof FORMAT_VERSION;
  revision?: number;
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
  /** The screen whose page holds this one too, out of sight or beside it. */
  shownWith?: string;
  sections?: string[];
  /** The ids of its navigation items. */
  navigation?: string[];
  actions?: Action[];
  forms?: Form[];
  /** The fields outside any form. */
  fields?: Field[];
  tables?: Table[];
  controlsWithoutContract?: number;
}

/** What actions, forms and fields all have. */
export interface Part {
  /** Its `data-ai-id`s. For a form, those of its own submit buttons. */
  ids?: string[];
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
  /** What it declares in AXAG that it takes, and has no field for. */
  parameters?: Field[];
}

export interface Form extends Part {
  id: string;
  action?: string;
  /** The `axag-intent` that the page gives it, if that is not the one that its name would give. */
  intent?: string;
  http?: { method: 'GET' | 'POST'; path: string };
  fields?: Field[];
  /** What it declares in AXAG that it takes, and has no field for. */
  parameters?: Field[];
}

export interface Field extends Part {
  name: string;
  type: FieldType;
  label?: string;
  required?: boolean;
  sensitive?: boolean;
  format?: string;
  options?: string[];
  /** Those of its options that cannot be chosen. */
  disabledOptions?: string[];
  /** Its options are records, and so are not listed. */
  recordOptions?: boolean;
  min?: number;
  max?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  /** Absent where it is HTML's default for the type. */
  step?: number | 'any';
  readOnly?: boolean;
  declared?: Declared;
}

/** What AXAG attributes say of a value, beyond what its input shows. */
export interface Declared {
  type?: (typeof DECLARED_TYPES)[number];
  enum?: unknown[];
  default?: unknown;
}

export const DECLARED_TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object'] as const;

export interface Table {
  id: string;
  section?: string;
  entity?: string;
  columns?: string[];
  rowActions?: string[];
}
