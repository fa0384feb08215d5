import { flush } from '../../core/waiting.js';
import { edit, leave, setValue } from '../../dom/input.js';
import { mainOf, nativeOf, valueOf } from '../../widgets/control.js';
import { decimalMarkAt, machineNumber } from '../../widgets/number.js';
import { fail, type Driver } from './driver.js';

/** Types a number with the decimal mark of the page's language, or with the other one if the widget wants that. */
export const number: Driver = async ({ control, value }) => {
  const box = nativeOf(mainOf(control));
  const before = box.value;
  const isSilent = machineNumber(control) === undefined;
  // `1.125` would look the same once a widget had taken it for thousands. `1.1250` does not.
  const text = String(value ?? '').replace(/^-?[1-9]\d{0,2}\.\d{3}$/, (digits) =>
    isSilent ? `${digits}0` : digits,
  );
  const marks = decimalMarkAt(box) === ',' ? [',', '.'] : ['.', ','];

  async function type(typed: string) {
    const was = valueOf(control);
    // A widget may undo `insertText` that does not come one digit at a time.
    edit(box, () => setValue(box, typed), 'insertReplacementText');
    await flush();
    // Leaving the box commits the value and may save it, so stay in the box if the widget misread the number.
    const now = valueOf(control);
    if (now === value || now === was) leave(box);
    await flush();
    return valueOf(control) === value;
  }

  const held = valueOf(control);
  for (const typed of new Set(marks.map((mark) => text.replace('.', mark)))) if (await type(typed)) return;
  // A whole number cannot be misread, so the widget may just be slow to show it.
  if (!text.includes('.') && valueOf(control) === held) return;
  await type(before);
  leave(box);
  fail('The field did not take that number, and is as it was. Check its limits and its step.');
};
