import { expect } from 'vitest';
import { aiContractMatchers, type AiContractMatchers } from './matchers/aiContractMatchers.js';

declare module 'vitest' {
  interface Matchers<T> extends AiContractMatchers<T> {}
}

expect.extend(aiContractMatchers);
