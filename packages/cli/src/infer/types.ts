import type { ActionType, FieldType, Risk } from '@cortexui/contract';

/** What `annotate` would say of one element. A reviewer may change `accept`, and the keys from `name` to `sensitive`. */
export interface Proposal {
  /** Whether to write it. It starts as true, unless the confidence is low. */
  accept: boolean;
  line: number;
  column: number;
  /** Its start tag and its label, shortened. */
  element: string;
  kind: 'button' | 'link' | 'form' | 'field' | 'table' | 'row';
  /** The name of the action or the field, or the id of the link or the table. */
  name?: string | undefined;
  /** The type of the record that it is about, such as `order`. */
  entity?: string | undefined;
  /** The id of that record: in JSX an expression such as `order.id`, and in HTML text. */
  recordId?: string | undefined;
  /** The type of the action, or of the field. */
  type?: ActionType | FieldType | undefined;
  risk?: Risk | undefined;
  /** Whether the value of the field is a secret. */
  sensitive?: boolean | undefined;
  /** `high`: two clues agree. `medium`: there is one. `low`: it is a guess, or there is a `question`. */
  confidence: 'high' | 'medium' | 'low';
  reason: string;
  /** A question that a person has to answer first. */
  question?: string | undefined;
}

/** What is inferred of an element, before it is placed in a report. */
export type Guess = Omit<Proposal, 'accept' | 'line' | 'column' | 'element'> & {
  /** Whether some clue says that it does harm, so that no model may lower its guard. */
  isHighRisk?: boolean;
  /** Words that would tell it from another control of the same name. */
  qualifiers?: string[][];
};

/** The record that a control belongs to. */
export interface Belonging {
  entity?: string | undefined;
  recordId?: string | undefined;
  /** Whether the control is there once for each record, and nothing says which is which. */
  lacksId?: boolean;
}
