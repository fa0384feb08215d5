import { AXAG_PAGE, axagNames, fromAxagActionType } from '../axag/names.js';
import { attributeName, attributes, type AttributeKey } from '../vocabulary/attributes.js';
import { joinContracts } from '../vocabulary/guard.js';
import type { Contract } from '../vocabulary/types.js';
import { parseAttribute } from './parse.js';

/** Flags that protect something, and so hold when their text cannot be read. */
const PROTECTIVE: readonly AttributeKey[] = [
  'sensitive',
  'hidden',
  'confirmationRequired',
  'approvalRequired',
];

let keysByName: Map<string, AttributeKey> | undefined;

function indexNames() {
  const ours = Object.keys(attributes).map((key) => [key, attributeName(key)]);
  const pairs = [...ours, ...Object.entries(axagNames)] as [AttributeKey, string][];
  return new Map(pairs.map(([key, name]) => [name, key]));
}

function put(contract: Contract, key: AttributeKey, text: string) {
  let value = parseAttribute(key, text);
  if (value === undefined) {
    (contract.malformed ??= []).push(key);
    if (PROTECTIVE.includes(key)) value = true;
  }
  if (value !== undefined && (value !== '' || key === 'value')) {
    (contract as Record<string, unknown>)[key] = value;
  }
}

/** `readContract` for a caller that already holds the element's attribute names. */
export function readAttributes(element: Pick<Element, 'getAttribute'>, names: readonly string[]): Contract {
  keysByName ??= indexNames();
  const contract: Contract = {};
  let axag: Contract | undefined;
  for (const name of names) {
    const key = keysByName.get(name);
    if (!key) continue;
    const text = element.getAttribute(name) ?? '';
    if (name[0] === 'd') put(contract, key, text);
    else put((axag ??= {}), key, key === 'actionType' ? fromAxagActionType(text) : text);
  }
  if (contract.action && axag?.entity === AXAG_PAGE) delete axag.entity;
  return axag ? joinContracts(contract, axag) : contract;
}

/**
 * Reads one element's own `data-ai-*` attributes, and their AXAG twins, as typed values. Letter case and
 * stray spaces are forgiven, and record ids stay exact. It never throws: see `malformed`.
 */
export function readContract(element: Element): Contract {
  return readAttributes(element, element.getAttributeNames());
}
