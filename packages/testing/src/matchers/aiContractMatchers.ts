import type { ValidationOptions } from '@cortexui/contract';
import { toHaveAiContract, type ExpectedContract } from './toHaveAiContract.js';
import { toHaveValidAiContract } from './toHaveValidAiContract.js';

/** The matchers as `expect(…)` offers them. In Jest, extend `jest.Matchers` with it. */
export interface AiContractMatchers<Result = void> {
  /** The element has these attributes, and maybe others: `{ state: 'idle' }` or `{ 'data-ai-state': 'idle' }`. */
  toHaveAiContract(expected: ExpectedContract): Result;
  /** `validateAIContract` finds no error in the element or in anything inside it. */
  toHaveValidAiContract(options?: ValidationOptions): Result;
}

/** For Jest: `expect.extend(aiContractMatchers)`. In Vitest, import `@cortexui/testing/vitest` instead. */
export const aiContractMatchers = { toHaveAiContract, toHaveValidAiContract };
