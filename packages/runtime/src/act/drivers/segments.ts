import { fire, leave } from '../../dom/input.js';
import { fieldError } from '../../read/fields.js';
import { ariaNumber, twinsOf } from '../../widgets/aria.js';
import { mainOf, valueOf } from '../../widgets/control.js';
import { isAfternoon, numberIn, unitsOf } from '../../widgets/segments.js';
import { fail, type Driver } from './driver.js';
import { beat, focus, focusedNear, press } from './keyboard.js';

/** Types into an editable segment. A widget either takes the key before the browser does, or reads the text after. */
function typeKey(segment: Element, data: string) {
  return press(segment, data, undefined, () => {
    const init = { data, inputType: 'insertText' };
    if (!(segment as HTMLElement).isContentEditable) return;
    if (!fire(segment, 'InputEvent', 'beforeinput', { ...init, cancelable: true })) return;
    // The text node stays, since a framework may hold on to it.
    if (segment.firstChild) segment.firstChild.nodeValue = data;
    fire(segment, 'InputEvent', 'input', init);
  });
}

async function setSegment(segment: Element, digits: string | undefined) {
  const isSet = () => numberIn(segment) === (digits === undefined ? undefined : Number(digits));
  if (isSet()) return;
  await focus(segment);
  if (digits === undefined) {
    for (let left = 4; left > 0 && /\d/.test(segment.textContent); left--) await press(segment, 'Delete');
    return;
  }
  for (const digit of digits) await typeKey(segment, digit);
  // One that cannot be typed into still takes the arrow keys.
  for (let left = 60; left > 0 && !isSet(); left--) {
    const from = ariaNumber(segment, 'valuenow');
    await press(segment, (numberIn(segment) ?? 0) > Number(digits) ? 'ArrowDown' : 'ArrowUp');
    if (ariaNumber(segment, 'valuenow') === from) return;
  }
}

/** Types each part of a date or a time. If the widget then calls it invalid, the old one is typed back. */
export const segments: Driver = async ({ control, value }, call) => {
  const { year, month, day, hour, minute, second, period } = unitsOf(control);
  const { element } = mainOf(control);

  async function type(text: string) {
    const numbers = text.match(/\d+/g) ?? [];
    // The year and the month come first, since they decide which days there are.
    for (const segment of [year, month, day, hour, minute, second]) {
      if (!segment) continue;
      const digits = numbers.shift() ?? (text ? '00' : undefined);
      const hasPeriod = segment === hour && period && digits;
      await setSegment(segment, hasPeriod ? String(Number(digits) % 12 || 12).padStart(2, '0') : digits);
      if (!hasPeriod) continue;
      await focus(period);
      await press(period, 'ArrowUp');
      if (isAfternoon(period) !== Number(digits) >= 12) await press(period, 'ArrowUp');
    }
    if (element.contains(focusedNear(element))) leave(focusedNear(element));
    await beat(call);
  }

  const problem = () => {
    const twin = twinsOf(control).find(({ validity }) => !validity.valid && !validity.valueMissing);
    const isInvalid = element.querySelector('[aria-invalid=true]') !== null;
    return twin?.validationMessage || fieldError(control) || (isInvalid ? 'Invalid.' : undefined);
  };
  const [before, earlier] = [String(valueOf(control)), problem()];
  await type(String(value ?? ''));
  const found = value && problem();
  if (!found || found === earlier) return;
  await type(before);
  fail(found === 'Invalid.' ? 'The field does not allow that value. Check its range.' : found);
};
