import { validateAIContract, type Finding, type ValidationOptions } from '@cortexui/contract';
import { assertRoot } from '../assertRoot.js';
import type { MatcherResult } from './matcher.js';

const MOST_LISTED = 20;

function describe({ code, message, fix, element }: Finding) {
  const name = element.getAttribute('data-ai-id') ?? element.textContent.trim().slice(0, 40);
  return `  ${code} at <${element.localName}> ${JSON.stringify(name)}\n    ${message}\n    Fix: ${fix}`;
}

export function toHaveValidAiContract(root: ParentNode, options?: ValidationOptions): MatcherResult {
  assertRoot('toHaveValidAiContract', root);
  const { valid, errors } = validateAIContract(root, options);
  const more = errors.length > MOST_LISTED ? `\n  and ${errors.length - MOST_LISTED} more` : '';
  return {
    pass: valid,
    message: () =>
      valid
        ? 'Expected the contract to have errors, but it is valid.'
        : `The contract is not valid:\n${errors.slice(0, MOST_LISTED).map(describe).join('\n')}${more}`,
  };
}
