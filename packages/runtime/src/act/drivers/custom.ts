import type { FieldValue } from '@cortexui/contract';
import type { Call } from '../../core/call.js';
import { edit, leave, setValue } from '../../dom/input.js';
import { describeField } from '../../read/fields.js';
import { toControl } from '../../widgets/collect.js';
import { shownIn } from '../../widgets/combobox.js';
import { mainOf, nativeOf, valueOf, type Control } from '../../widgets/control.js';
import { accessOf } from '../../widgets/custom.js';
import { isConcealed } from '../../widgets/twins.js';
import { checkLimits } from '../fill/limits.js';
import { UnknownPopup } from './calendar.js';
import { shows } from './combobox.js';
import { fail, type Driver } from './driver.js';
import { beat, until } from './keyboard.js';

/** The widget that a person operates inside a custom control. */
function widgetIn(control: Control): Control | undefined {
  const inputs = control.inputs.filter((input) => !isConcealed(input)).slice(0, 1);
  const entry = inputs[0] ?? control.handle;
  return entry && toControl({ ...control, entry, inputs, access: {} });
}

function displayOf(widget: Control): string {
  const states = [mainOf(widget), ...widget.items].map(({ element }) =>
    ['checked', 'selected', 'valuenow'].map((name) => element.getAttribute(`aria-${name}`)),
  );
  return JSON.stringify([states, widget.widget.kind === 'combobox' && shownIn(widget)]);
}

/** `wanted`, written in the way that `shown` writes `held`. All are dates. */
function inFormatOf(shown: string, held: string, wanted: string): string | undefined {
  const [from, to] = [held.split('-'), wanted.split('-')];
  const parts = shown.match(/\d+/g) ?? [];
  const isClear =
    new Set(from).size === 3 && parts.length === 3 && from.every((part) => parts.includes(part));
  if (!isClear || /\p{L}{2}/u.test(shown)) return undefined;
  return shown.replace(/\d+/g, (part) => to[from.indexOf(part)] ?? part);
}

/** Types a date into a picker's text box. It gives false if the picker may only have misread the format. */
async function typeDate(control: Control, box: HTMLInputElement, date: string, call: Call): Promise<boolean> {
  const [shown, held] = [box.value, String(valueOf(control) ?? '')];
  const text = shown === held ? date : inFormatOf(shown, held, date);
  if (text === undefined) return false;
  edit(box, () => setValue(box, text));
  await beat(call);
  leave(box);
  if (await until(call, 5, () => valueOf(control) === date)) return true;
  if (box.value !== shown) edit(box, () => setValue(box, shown));
  // An empty box showed no date format to copy. Once it holds a date, it does.
  if (!shown) {
    const access = () => accessOf(control.entry.element);
    access().set?.(date);
    await beat(call);
    if (box.value !== date) return true;
    access().set?.(held);
  }
  return fail('The picker does not allow that date. Check its range.');
}

/**
 * Writes through the setter, unless that would go around a date picker's range. If the widget inside keeps a state of
 * its own and goes on showing the old value, it is operated as a person would.
 */
export function customDriver(drive: Driver): Driver {
  return async ({ control, value, isEmptiedFirst }, call) => {
    const set = (next: FieldValue) => accessOf(control.entry.element).set?.(next);
    const widget = widgetIn(control);
    const kind = widget?.widget.kind;
    const held = valueOf(control);
    if (isEmptiedFirst) set(null);
    if (!widget || control.type === 'list') return set(value);
    checkLimits(widget, describeField(widget, call.session), value);

    if (control.type.startsWith('date') && value) {
      const box = nativeOf(mainOf(widget));
      if (kind === 'segments' || kind === 'combobox') {
        await Promise.resolve(drive({ control: widget, value }, call)).catch((error: unknown) => {
          if (!(error instanceof UnknownPopup)) throw error;
        });
      } else if (control.type === 'date' && box.type === 'text' && !box.readOnly) {
        if (await typeDate(control, box, String(value), call)) return;
      }
      return valueOf(control) === value ? undefined : set(value);
    }

    const before = displayOf(widget);
    set(value);
    if (!/^(combobox|toggle|options|slider)$/.test(kind ?? '')) return;
    const label = control.contract.fieldOptions?.find((option) => option.value === value)?.label;
    const isUnchanged = () => String(valueOf(control)) === String(held);
    const isShown = () => displayOf(widget) !== before || (label !== undefined && shows(widget, label));
    if ((await until(call, 2, isShown)) || isUnchanged() || !mainOf(widget).element.isConnected) return;
    try {
      await drive({ control: widget, value: kind === 'options' && label ? label : value }, call);
      if (!(await until(call, 2, isShown))) fail('The field does not show that value.');
    } catch (error) {
      set(held);
      throw error;
    }
  };
}
