import type { CustomAttribute } from '../vocabulary/custom.js';
import type { Contract } from '../vocabulary/types.js';
import type { RuleCode } from './ruleTable.js';

/** Something wrong with one element's contract. */
export interface Finding {
  /** The rule's stable code, such as `duplicate-id`. */
  code: string;
  element: Element;
  /** What is wrong. */
  message: string;
  /** What to do about it. */
  fix: string;
}

/** What validation found. Warnings leave a contract valid. */
export interface ValidationResult {
  valid: boolean;
  errors: Finding[];
  warnings: Finding[];
}

/** The app's own additions to the vocabulary. The runtime takes the same two options. */
export interface ValidationOptions {
  /** Further valid values of `data-ai-role`. */
  customRoles?: readonly string[];
  /** Attributes of your own. A registered name is never taken for a misspelling, and its `values` are checked. */
  customAttributes?: readonly (string | CustomAttribute)[];
}

export interface Subject {
  element: Element;
  contract: Contract;
}

export interface Problem extends Omit<Finding, 'element'> {
  code: RuleCode;
  /** Overrides the table, for a rule whose weight depends on an option. */
  warning?: boolean;
  /** The attribute that is wrong or missing, for an editor to point at. */
  attribute?: string;
  /** The value that the attribute should have, if that is clear. An editor can then write it. */
  value?: string | undefined;
  /** The name that the attribute was probably meant to have. */
  rename?: string;
}

export type PlacedProblem = Problem & { element: Element };

/** Makes a check for one validation run, which is then shown every element in document order. */
export type Rule = (options: ValidationOptions) => (subject: Subject) => Iterable<Problem>;
