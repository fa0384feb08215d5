import type { ValidationOptions } from '@cortexui/contract';
import { toHaveAiContract, type ExpectedContract } from './toHaveAiContract.js';
import { toHaveValidAiContract } from './toHaveValidAiContract.js';

/** The matchers as `expect(…)` offers them. */
export interface AiContractMatchers<Result = void> {
  /** The element has these attributes, and maybe others: `{ state: 'idle' }` or `{ 'data-ai-state': 'idle' }`. */
  toHaveAiContract(expected: ExpectedContract): Result;
  /** `validateAIContract` finds no error in the element or in anything inside it. */
  toHaveValidAiContract(options?: ValidationOptions): Result;
}

/** For `expect.extend`. `@cortexui/testing/vitest` and `@cortexui/testing/jest` do that for you. */
export const aiContractMatchers = { toHaveAiContract, toHaveValidAiContract };
