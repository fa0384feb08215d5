import type { Attributes } from '@cortexui/primitives/internal';

const FOR_TEXT_BOX = [
  'id',
  'autoFocus',
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'aria-errormessage',
  'aria-invalid',
];

/** Removes the text box's props from a composite control's root attributes, and returns them. */
export function takeTextBoxProps(attributes: Attributes): Record<string, unknown> {
  const taken = Object.fromEntries(FOR_TEXT_BOX.map((key) => [key, attributes[key]]));
  for (const key of FOR_TEXT_BOX) delete attributes[key];
  return taken;
}
