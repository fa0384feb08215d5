import type { FieldValue } from '@cortexui/contract';
import type { Field } from '../../core/types.js';
import { ancestorsOf, ariaNumber } from '../../widgets/aria.js';
import { mainOf, type Control } from '../../widgets/control.js';
import { fail } from '../drivers/driver.js';

const THUMBS = '[role=slider],[type=range]';

const valueAt = (thumb: Element | undefined) =>
  thumb && (ariaNumber(thumb, 'valuenow') ?? Number((thumb as HTMLInputElement).value));

/** The values of the thumbs on either side of one, on the same track. Moved past them, it would swap places. */
function neighboursOf(thumb: Element): (number | undefined)[] {
  const track = ancestorsOf(thumb, 3).find((above) => above.querySelectorAll(THUMBS).length > 1);
  const { top, width, height } = thumb.getBoundingClientRect();
  if (!track || width > 60 || height === 0 || thumb.matches('[aria-orientation=vertical]')) return [];
  const thumbs = [...track.querySelectorAll(THUMBS)].filter(
    (each) => Math.abs(each.getBoundingClientRect().top - top) < 3,
  );
  const at = thumbs.indexOf(thumb);
  return [valueAt(thumbs[at - 1]), valueAt(thumbs[at + 1])];
}

/**
 * Throws `Unfit` for a number outside a widget's limits, or between its steps. A slider would move to the nearest value,
 * and a custom control may save whatever it is given. A plain input is left to its form's validation.
 */
export function checkLimits(control: Control, { min, max, step }: Field, value: FieldValue): void {
  const { element } = mainOf(control);
  const isThumb = element.matches(THUMBS);
  if (value === null && isThumb) fail('It cannot be emptied. Give a number.');
  if (typeof value !== 'number' || !(isThumb || /^(custom|number|slider)$/.test(control.widget.kind))) return;

  const [below, above] = isThumb ? neighboursOf(element) : [];
  for (const least of [below, min]) if (value < Number(least)) fail(`Use ${least} or more.`);
  for (const most of [above, max]) if (value > Number(most)) fail(`Use ${most} or less.`);
  // The step of a text box is only that of its arrow keys.
  if (control.widget.kind === 'number') return;
  const steps = (value - Number(min ?? 0)) / Number(step);
  // Allow for floating-point error, which grows with the number.
  if (Math.abs(steps - Math.round(steps)) > 1e-9 + Math.abs(steps) * 1e-15)
    fail(`Use ${min ? `${min} plus ` : ''}a multiple of ${step}.`);
}
