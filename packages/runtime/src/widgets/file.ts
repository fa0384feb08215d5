import { mainOf, nativeOf, type Widget } from './control.js';

/** A native file input. It reads as the names of its files. */
export const file: Widget = {
  kind: 'file',
  recognise: ({ inputs: [first] }) => first && nativeOf(first).type === 'file' && 'file',
  value: (control) => Array.from(nativeOf(mainOf(control)).files ?? [], ({ name }) => name),
};
