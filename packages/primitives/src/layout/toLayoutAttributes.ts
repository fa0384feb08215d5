import { toAttributes, type Attributes } from '../emit/toAttributes.js';

/** On a layout element, `action` is the native prop, as in `<Stack as="form">`. */
export function toLayoutAttributes(props: object): Attributes {
  const { action, ...rest } = props as { action?: unknown };
  return action === undefined ? toAttributes(rest) : { ...toAttributes(rest), action };
}
