import type { Call } from '../../core/call.js';
import { flush } from '../../core/waiting.js';
import { attribute } from '../../dom/entry.js';
import { leave } from '../../dom/input.js';
import { mainOf, type Control, type WidgetKind } from '../../widgets/control.js';
import { code } from './code.js';
import { combobox } from './combobox.js';
import { customDriver } from './custom.js';
import type { Driver, Writing } from './driver.js';
import { editable } from './editable.js';
import { file } from './file.js';
import { choices, input, select } from './native.js';
import { number } from './number.js';
import { options, toggle } from './options.js';
import { segments } from './segments.js';
import { slider } from './slider.js';

const DRIVERS: Record<WidgetKind, Driver | undefined> = {
  custom: customDriver((writing, call) => DRIVERS[writing.control.widget.kind]?.(writing, call)),
  select,
  choices,
  file,
  number,
  input,
  code,
  combobox,
  toggle,
  options,
  segments,
  slider,
  editable,
  readout: undefined,
};

/** Whether there is any way to write to the field. */
export function isWritable(control: Control): boolean {
  const { widget, access } = control;
  if (widget.kind === 'custom') return Boolean(access.set);
  if (widget.kind === 'editable') return attribute(mainOf(control), 'contenteditable') !== 'false';
  return DRIVERS[widget.kind] !== undefined;
}

/** Enters a field, changes it and leaves it, as a person would. */
export async function write(writing: Writing, call: Call): Promise<void> {
  try {
    writing.value = (await DRIVERS[writing.control.widget.kind]?.(writing, call)) ?? writing.value;
  } finally {
    await flush();
    leave(mainOf(writing.control).element);
  }
}
