import { descendants } from '../dom/tree.js';
import { readContract } from '../read/readContract.js';
import type { PlacedProblem, ValidationOptions, ValidationResult } from './rule.js';
import { coveredControls } from './rules/coveredControls.js';
import { customAttributes } from './rules/customAttributes.js';
import { honestDisabled } from './rules/honestDisabled.js';
import { namedActions } from './rules/namedActions.js';
import { reachableActions } from './rules/reachableActions.js';
import { readableValues } from './rules/readableValues.js';
import { typedFields } from './rules/typedFields.js';
import { typedRecords } from './rules/typedRecords.js';
import { uniqueIds } from './rules/uniqueIds.js';
import { toResult } from './toResult.js';

const rules = [
  readableValues,
  namedActions,
  typedFields,
  uniqueIds,
  typedRecords,
  honestDisabled,
  reachableActions,
  customAttributes,
  coveredControls,
];

/** What the rules find under a root, in document order. */
export function findProblems(root: ParentNode, options: ValidationOptions): PlacedProblem[] {
  const checks = rules.map((rule) => rule(options));
  const problems: PlacedProblem[] = [];
  for (const element of descendants(root, 'localName' in root ? [root as Element] : [])) {
    const subject = { element, contract: readContract(element) };
    for (const check of checks) for (const problem of check(subject)) problems.push({ ...problem, element });
  }
  return problems;
}

/** Checks the contract of an element and everything in it, open shadow roots included. */
export function validateAIContract(root: ParentNode, options: ValidationOptions = {}): ValidationResult {
  if (typeof root?.querySelectorAll !== 'function') {
    throw new TypeError(
      `validateAIContract needs an element or a document, but got ${root === null ? 'null' : typeof root}. Pass the container that you rendered into.`,
    );
  }
  return toResult(findProblems(root, options));
}
