import type { ContractAttributes } from '@cortexui/contract';
import { PREFIX } from '@cortexui/contract/internal';
import { assertRoot } from './assertRoot.js';

/** An element's `data-ai-*` attributes, custom ones included, by full name. */
export type AiContract = { [Name in keyof ContractAttributes]?: string } & Record<string, string | undefined>;

/** That element's own `data-ai-*` attributes, exactly as written: `contract['data-ai-role']`. */
export function getAiContract(element: Element): AiContract {
  assertRoot('getAiContract', element);
  const ours = Array.from(element.attributes ?? []).filter(({ name }) => name.startsWith(PREFIX));
  return Object.fromEntries(ours.map(({ name, value }) => [name, value]));
}
