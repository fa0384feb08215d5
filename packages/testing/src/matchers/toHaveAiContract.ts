import type { ContractAttributes } from '@cortexui/contract';
import {
  attributeKey,
  attributeName,
  isAttributeKey,
  parseAttribute,
  PREFIX,
  type ContractInput,
} from '@cortexui/contract/internal';
import { assertRoot } from '../assertRoot.js';
import { getAiContract } from '../getAiContract.js';
import type { MatcherContext, MatcherResult } from './matcher.js';

/** Attributes by camelCase key or by full name. `undefined` expects the attribute to be absent. */
export type ExpectedContract = ContractInput &
  ContractAttributes & { [custom: `data-ai-${string}`]: string | number | boolean | undefined };

function toName(key: string) {
  if (key.startsWith(PREFIX)) return key;
  if (isAttributeKey(key)) return attributeName(key);
  throw new TypeError(
    `toHaveAiContract does not know "${key}". Write a custom attribute in full, as "${attributeName(key)}".`,
  );
}

const show = (value: unknown) => (value === undefined ? 'absent' : JSON.stringify(value));

export function toHaveAiContract(
  this: MatcherContext,
  element: Element,
  expected: ExpectedContract,
): MatcherResult {
  assertRoot('toHaveAiContract', element);
  const entries: [string, unknown][] = Object.entries(expected ?? {});
  if (entries.length === 0) {
    throw new TypeError('toHaveAiContract needs at least one attribute, such as { state: "idle" }.');
  }
  const actual = getAiContract(element);

  const differences = entries.flatMap(([given, value]) => {
    const name = toName(given);
    const key = attributeKey(name);
    const text = actual[name];
    const isSame =
      this.equals(text, typeof value === 'number' || typeof value === 'boolean' ? String(value) : value) ||
      (Boolean(value) && !!text && isAttributeKey(key) && this.equals(parseAttribute(key, text), value));
    return isSame ? [] : `  ${name} is ${show(text)}, expected ${show(value)}`;
  });

  const pass = differences.length === 0;
  const headline = pass
    ? `Expected this ${element.localName} not to have the contract ${show(expected)}.`
    : `This ${element.localName} has another contract:\n${differences.join('\n')}`;
  return { pass, message: () => `${headline}\n\nIts contract: ${JSON.stringify(actual, null, 2)}` };
}
