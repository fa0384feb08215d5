import type { Widget } from './control.js';
import { fromText } from './readout.js';

/** A checkbox or a switch that has `aria-checked` in place of a native input. */
export const toggle: Widget = {
  kind: 'toggle',
  recognise: ({ entry }, declared) => entry.names.includes('aria-checked') && (declared ?? 'checkbox'),
  value: (control) => fromText(control, control.entry.element.getAttribute('aria-checked') ?? ''),
};
