import { AXAG_PAGE } from '../axag/names.js';
import type { AttributeKey } from '../vocabulary/attributes.js';
import { joinContracts } from '../vocabulary/guard.js';
import type { Contract } from '../vocabulary/types.js';
import { layoutOf, type Layout, type Reader } from './layout.js';

type Source = Pick<Element, 'getAttribute'>;

/** Protective flags, which count as true when unreadable. */
const PROTECTIVE: readonly AttributeKey[] = [
  'sensitive',
  'hidden',
  'confirmationRequired',
  'approvalRequired',
];

function readAll(element: Source, readers: Reader[]): Contract {
  const contract: Contract = {};
  for (const { name, key, parse } of readers) {
    let value = parse(element.getAttribute(name) ?? '');
    if (value === undefined) {
      (contract.malformed ??= []).push(key);
      if (PROTECTIVE.includes(key)) value = true;
    }
    if (value !== undefined && (value !== '' || key === 'value')) {
      (contract as Record<string, unknown>)[key] = value;
    }
  }
  return contract;
}

/** `readContract` for a caller that already holds the layout of the element's attributes. */
export function readAttributes(element: Source, layout: Layout): Contract {
  const contract = readAll(element, layout.ours);
  if (layout.axag.length === 0) return contract;
  const axag = readAll(element, layout.axag);
  if (contract.action && axag.entity === AXAG_PAGE) delete axag.entity;
  return joinContracts(contract, axag);
}

/**
 * Reads one element's own `data-ai-*` attributes, and their AXAG twins, as typed values. Letter case and
 * stray spaces are forgiven, and record ids stay exact. It never throws: see `malformed`.
 */
export function readContract(element: Element): Contract {
  return readAttributes(element, layoutOf(element.getAttributeNames()));
}
