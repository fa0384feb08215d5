import type { ContractAttributes } from '@cortexui/contract';
import { attributeName, PREFIX } from '@cortexui/contract/internal';

/** Props on their way to an element, with the contract in its raw form and as text. */
export type Attributes = { [Name in keyof ContractAttributes]?: string } & Record<string, unknown>;

/**
 * The contract's keys, less those that already mean something in HTML: `id` and `hidden` go by `aiId` and `aiHidden`.
 * They are repeated here, and a test compares them, so that a button does not bundle the table's lists of words.
 */
const PROPS =
  'action state result label description disabledReason screen section entity entityId fieldType fieldFormat fieldName fieldOptions totalRows reveals actionType risk confirmationRequired approvalRequired idempotent approvalRoles requiredRoles sideEffects preconditions postconditions scope rateLimit sensitive aiId aiHidden';

let namesByProp: Map<string, string> | undefined;

export function serialize(value: unknown): string {
  return Array.isArray(value) ? JSON.stringify(value) : String(value);
}

/**
 * Turns contract props into attributes, and passes the rest through. `undefined` overrides nothing.
 * Naming the props that are `taken` costs less than a copy without them.
 */
export function toAttributes(props: object, taken?: readonly string[]): Attributes {
  namesByProp ??= new Map(PROPS.split(' ').map((key) => [key, attributeName(key).replace('ai-ai', 'ai')]));
  const result: Attributes = {};
  for (const key in props) {
    const value = (props as Record<string, unknown>)[key];
    if (value === undefined || taken?.includes(key)) continue;
    const name = namesByProp.get(key);
    if (!name && !key.startsWith(PREFIX) && !key.startsWith('axag-')) result[key] = value;
    else if (value === null) continue;
    else if (name) result[name] ??= serialize(value);
    else result[key] = serialize(value);
  }
  return result;
}
