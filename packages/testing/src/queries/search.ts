import { readContract, type Contract } from '@cortexui/contract';
import { descendants } from '@cortexui/contract/internal';
import { assertRoot } from '../assertRoot.js';

const MOST_LISTED = 20;

export interface Match {
  element: HTMLElement;
  contract: Contract;
}

/** Compares parsed values and builds no selector, so that any text can be an id. */
export function search(container: Element | null, test: (contract: Contract) => unknown): Match[] {
  assertRoot('A contract query', container);
  return descendants(container as Element)
    .map((element) => ({ element: element as HTMLElement, contract: readContract(element) }))
    .filter(({ contract }) => test(contract));
}

/** Lists what is there, each once and bounded, for a failure's message. */
export function listFound(heading: string, lines: readonly string[]): string {
  const unique = [...new Set(lines)];
  const shown = unique.slice(0, MOST_LISTED).map((line) => `\n  ${line}`);
  const more = unique.length > MOST_LISTED ? `\n  and ${unique.length - MOST_LISTED} more` : '';
  return unique.length > 0 ? `${heading}:${shown.join('')}${more}` : `${heading}: none.`;
}

export const quote = (value: string | number | undefined): string => JSON.stringify(String(value));
