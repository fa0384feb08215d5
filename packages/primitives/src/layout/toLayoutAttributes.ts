import { toAttributes, type Attributes } from '../emit/toAttributes.js';

/** A layout element is no action, so its `action` belongs to what it renders, as in `<Stack as="form">`. */
export function toLayoutAttributes(props: object): Attributes {
  const { action, ...rest } = props as { action?: unknown };
  return action === undefined ? toAttributes(rest) : { ...toAttributes(rest), action };
}
