import { descendants } from '../dom/tree.js';
import type { PlacedProblem, ValidationResult } from '../validate/rule.js';
import { toResult } from '../validate/toResult.js';
import { axagAttributes } from './readAxag.js';
import type { AxagLevel } from './rule.js';
import { completeOperations } from './rules/completeOperations.js';
import { consistentAttributes } from './rules/consistentAttributes.js';
import { guardedRisks } from './rules/guardedRisks.js';
import { knownScopes } from './rules/knownScopes.js';
import { matchedParameters } from './rules/matchedParameters.js';
import { narrowingScopes } from './rules/narrowingScopes.js';
import { reachedLevel } from './rules/reachedLevel.js';
import { readableAxag } from './rules/readableAxag.js';

const rules = [
  completeOperations,
  readableAxag,
  guardedRisks,
  matchedParameters,
  knownScopes,
  narrowingScopes,
  consistentAttributes,
  reachedLevel,
];

/** What AXAG's rules find under a root, in document order. */
export function findAxagProblems(root: ParentNode, level: AxagLevel): PlacedProblem[] {
  const elements = descendants(root);
  const checks = rules.map((rule) => rule({ level, elements }));
  return elements
    .filter((element) => axagAttributes(element).length > 0)
    .flatMap((element) =>
      checks.flatMap((check) => [...check(element)].map((problem) => ({ ...problem, element }))),
    );
}

/** Checks the AXAG markup under a root. A fault is one at any level; the level says what must be declared. */
export function validateAxag(root: ParentNode, level: AxagLevel): ValidationResult {
  return toResult(findAxagProblems(root, level));
}
