import { ariaNumber, roleOf } from './aria.js';
import { mainOf, type Widget } from './control.js';

/** A slider's thumb or a spin button, with no native input. */
export const slider: Widget = {
  kind: 'slider',
  recognise: ({ handle }) => /^(slider|spinbutton)$/.test(roleOf(handle)) && 'number',
  value: (control) => ariaNumber(mainOf(control).element, 'valuenow') ?? null,
};
