import { roleOf } from './aria.js';
import { mainOf, type Widget } from './control.js';
import { fromText } from './readout.js';

/** A checkbox or a switch that has `aria-checked` in place of a native input. */
export const toggle: Widget = {
  kind: 'toggle',
  recognise: (parts, declared) =>
    (mainOf(parts).names.includes('aria-checked') || /^(checkbox|switch)$/.test(roleOf(parts.handle))) &&
    (declared ?? 'checkbox'),
  value: (control) => fromText(control, mainOf(control).element.getAttribute('aria-checked') ?? ''),
};
