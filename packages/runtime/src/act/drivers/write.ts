import type { Call } from '../../core/call.js';
import { flush } from '../../core/waiting.js';
import { attribute } from '../../dom/entry.js';
import { click, leave } from '../../dom/input.js';
import { mainOf, valueOf, type Control, type WidgetKind } from '../../widgets/control.js';
import { accessOf } from '../../widgets/custom.js';
import type { Driver, Writing } from './driver.js';
import { editable } from './editable.js';
import { file } from './file.js';
import { choices, input, select } from './native.js';
import { number } from './number.js';

const DRIVERS: Record<WidgetKind, Driver | undefined> = {
  custom({ control, value, isEmptiedFirst }) {
    const { set } = accessOf(control.entry.element);
    if (isEmptiedFirst) set?.(null);
    set?.(value);
  },
  select,
  choices,
  file,
  number,
  input,
  toggle({ control, value }) {
    if (valueOf(control) !== value) click(control.entry.element);
  },
  editable,
  readout: undefined,
};

/** Whether there is any way to write to the field. */
export function isWritable({ widget, access, entry }: Control): boolean {
  if (widget.kind === 'custom') return Boolean(access.set);
  if (widget.kind === 'editable') return attribute(entry, 'contenteditable') !== 'false';
  return DRIVERS[widget.kind] !== undefined;
}

/** Enters a field, changes it and leaves it, as a person would. */
export async function write(writing: Writing, call: Call): Promise<void> {
  try {
    await DRIVERS[writing.control.widget.kind]?.(writing, call);
  } finally {
    await flush();
    leave(mainOf(writing.control).element);
  }
}
