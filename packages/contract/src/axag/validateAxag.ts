import { descendants } from '../dom/tree.js';
import type { Finding, ValidationResult } from '../validate/rule.js';
import { axagAttributes } from './readAxag.js';
import type { AxagLevel } from './rule.js';
import { completeOperations } from './rules/completeOperations.js';
import { guardedRisks } from './rules/guardedRisks.js';
import { matchedParameters } from './rules/matchedParameters.js';
import { narrowingScopes } from './rules/narrowingScopes.js';
import { reachedLevel } from './rules/reachedLevel.js';
import { readableAxag } from './rules/readableAxag.js';

const rules = [
  completeOperations,
  readableAxag,
  guardedRisks,
  matchedParameters,
  narrowingScopes,
  reachedLevel,
];

/** Checks the AXAG markup under a root. A fault is one at any level; the level says what must be declared. */
export function validateAxag(root: ParentNode, level: AxagLevel): ValidationResult {
  const elements = descendants(root);
  const checks = rules.map((rule) => rule({ level, elements }));
  const found: Record<'errors' | 'warnings', Finding[]> = { errors: [], warnings: [] };
  for (const element of elements.filter((each) => axagAttributes(each).length > 0)) {
    for (const { warning, ...problem } of checks.flatMap((check) => [...check(element)])) {
      found[warning ? 'warnings' : 'errors'].push({ ...problem, element });
    }
  }
  return { valid: found.errors.length === 0, ...found };
}
