import { TextEncoder } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { aiContractMatchers, type AiContractMatchers } from './matchers/aiContractMatchers.js';

declare global {
  namespace jest {
    interface Matchers<R> extends AiContractMatchers<R> {}
  }
}

declare const expect: { extend: (matchers: typeof aiContractMatchers) => void };

expect.extend(aiContractMatchers);

// Every browser has these, and the runtime uses them, but Jest's jsdom environment leaves them out.
globalThis.TextEncoder ??= TextEncoder;
globalThis.structuredClone ??= <Value>(value: Value) => deserialize(serialize(value)) as Value;
