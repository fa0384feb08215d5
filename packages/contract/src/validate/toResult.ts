import type { Finding, PlacedProblem, Problem, ValidationResult } from './rule.js';
import { ruleTable, type RuleEntry } from './ruleTable.js';

export function isWarning({ code, warning }: Problem): boolean {
  const entry: RuleEntry = ruleTable[code];
  return warning ?? entry.warning ?? false;
}

/** Sorts problems into errors and warnings, without the parts that only an editor uses. */
export function toResult(problems: PlacedProblem[]): ValidationResult {
  const errors: Finding[] = [];
  const warnings: Finding[] = [];
  for (const problem of problems) {
    const { code, message, fix, element } = problem;
    (isWarning(problem) ? warnings : errors).push({ code, message, fix, element });
  }
  return { valid: errors.length === 0, errors, warnings };
}
