import { fieldTypeOfInput } from '@cortexui/contract/internal';
import { mainOf, nativeOf, type Widget } from './control.js';
import { fromText } from './readout.js';

/** A native `textarea`, or an `input` that takes its value as text. */
export const input: Widget = {
  kind: 'input',
  recognise({ inputs: [first] }, declared) {
    const native = first && (first.tag === 'textarea' ? 'textarea' : fieldTypeOfInput(nativeOf(first).type));
    // The input knows best, unless it is a plain text box that the page has given a meaning.
    return native === 'text' ? (declared ?? native) : native;
  },
  value: (control) => fromText(control, nativeOf(mainOf(control)).value),
};
