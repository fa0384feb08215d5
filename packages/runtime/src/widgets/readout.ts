import { readContract, type FieldValue } from '@cortexui/contract';
import { parseAttribute } from '@cortexui/contract/internal';
import type { Control, Widget } from './control.js';
import { parseNumber } from './number.js';

/** A control's value from its text, unless `data-ai-value` gives it. */
export function fromText({ entry, type }: Control, shown: string): FieldValue {
  const text = readContract(entry.element).value ?? shown;
  if (type === 'checkbox') return text === 'true';
  if (type === 'multiselect') return (parseAttribute('sideEffects', text) as string[] | undefined) ?? [];
  return type === 'number' ? parseNumber(text, '.') : text;
}

/** A field with no input of any kind. It can be read from `data-ai-value`, and not written. */
export const readout: Widget = {
  kind: 'readout',
  recognise: (_, declared) => declared ?? 'text',
  value: (control) => fromText(control, ''),
};
