import type { AttributeKey, attributes } from './attributes.js';

type Table = typeof attributes;

/** What an element is to an agent. */
export type Role = Table['role'][number];
/** What an element is doing now. */
export type State = Table['state'][number];
/** How much harm an action can do. */
export type Risk = Table['risk'][number];
/** The kind of effect that an action has. */
export type ActionType = Table['actionType'][number];
/** The kind of value that a field takes. */
export type FieldType = Table['fieldType'][number];

/** One choice of a select, a radio group or a combobox. */
export interface FieldOption {
  value: string;
  label: string;
  disabled?: boolean;
}

/** What a field holds. An empty number field holds `null`. */
export type FieldValue = string | number | boolean | string[] | null;

/** An action behind a closed control. It may say all that the action's own attributes will say once it is shown. */
export interface RevealedAction extends Omit<ValuesOf<Exclude<AttributeKey, 'reveals'>>, 'action'> {
  action: string;
}

interface ValueOfKind {
  text: string;
  exact: string;
  boolean: boolean;
  count: number;
  list: string[];
  options: FieldOption[];
  actions: RevealedAction[];
  result: 'success' | `error:${string}`;
  rate: `${number}/${'second' | 'minute' | 'hour' | 'day'}`;
}

export type Kind = keyof ValueOfKind;

type ValueOf<Entry> = Entry extends readonly (infer Word)[] ? Word : ValueOfKind[Entry & Kind];

type ValuesOf<Keys extends AttributeKey> = { -readonly [Key in Keys]?: ValueOf<Table[Key]> };

export type ContractValues = ValuesOf<AttributeKey>;

/** An element's attributes as typed values. */
export interface Contract extends ContractValues {
  /** The keys whose attributes are present but could not be read. */
  malformed?: AttributeKey[];
}

/** Values as a program writes them: ids may be numbers, and lists may be read-only. */
export type ContractInput = {
  -readonly [Key in keyof Table]?:
    | (Table[Key] extends 'exact'
        ? string | number
        : Table[Key] extends 'list' | 'options'
          ? Readonly<ValueOf<Table[Key]>>
          : Table[Key] extends 'actions'
            ? readonly (string | RevealedAction)[]
            : ValueOf<Table[Key]>)
    | undefined;
};

type Kebab<Text extends string> = Text extends `${infer Head}${infer Tail}`
  ? `${Head extends Lowercase<Head> ? Head : `-${Lowercase<Head>}`}${Kebab<Tail>}`
  : Text;

type RawValue<Key extends AttributeKey> = Key extends 'role'
  ? Role | (string & {})
  : Table[Key] extends 'boolean'
    ? boolean | 'true' | 'false'
    : Table[Key] extends readonly string[]
      ? ValueOf<Table[Key]>
      : Table[Key] extends 'exact' | 'count'
        ? string | number
        : Key extends 'id'
          ? string | number
          : string;

/** The contract in its raw `data-ai-*` form. Any other `data-ai-*` name is a custom attribute. */
export type ContractAttributes = {
  [Key in AttributeKey as `data-ai-${Kebab<Key>}`]?: RawValue<Key> | undefined;
};
