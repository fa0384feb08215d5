import type { Contract } from '@cortexui/contract';
import { attributeKey, isAttributeKey, needsPerson } from '@cortexui/contract/internal';
import type { Source } from '../core/session.js';
import type { Safety } from '../core/types.js';
import { attribute, type Entry } from '../dom/entry.js';
import { REDACTED } from '../dom/text.js';

const PASSED_ON = new Set(
  'description actionType risk approvalRequired approvalRoles idempotent sideEffects preconditions postconditions rateLimit'.split(
    ' ',
  ),
);

/** Keys that some descriptor or event may have, and that are not attributes of the contract. */
const RESERVED =
  /^(type|name|error|format|options|m(in|ax)(Length)?|step|pattern|readOnly|fields|submitAction|timestamp|source|(action|form|field)Id|message|values|labels|discovered)$/;

/** Adds the registered custom attributes of an element to a descriptor or an event. */
export function addCustom<Target extends object>(target: Target, entry: Entry, { settings }: Source): Target {
  for (const { name, values } of settings.customAttributes) {
    const key = attributeKey(name);
    if (!entry.names.includes(name) || isAttributeKey(key) || RESERVED.test(key)) continue;
    const text = attribute(entry, name) ?? '';
    const value = values?.find((known) => known.toLowerCase() === text.toLowerCase()) ?? text;
    (target as Record<string, unknown>)[key] = entry.sensitive && !values ? REDACTED : value;
    try {
      settings.onCustomAttribute?.(entry.element, name, value);
    } catch (error) {
      console.error(error);
    }
  }
  return target;
}

/** Adds what every descriptor has: the record, the guard and the custom attributes. */
export function describe<Base extends object>(
  base: Base,
  entry: Entry,
  source: Source,
  contract = entry.contract,
): Base & Safety {
  const target = base as Record<string, unknown>;
  if (entry.entity !== undefined) target.entity = entry.entity;
  if (entry.entityId !== undefined) target.entityId = entry.entityId;
  if (entry.scope) target.scope = entry.scope;
  const roles = contract.requiredRoles ?? entry.requiredRoles;
  if (roles) target.requiredRoles = [...roles];
  for (const key in contract) if (PASSED_ON.has(key)) target[key] = contract[key as keyof Contract];
  if (entry.guarded || needsPerson(contract)) target.confirmationRequired = true;
  if (entry.needsApproval) target.approvalRequired = true;
  if (entry.discovered) target.discovered = true;
  return addCustom(base, entry, source);
}
