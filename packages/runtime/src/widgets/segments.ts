import { ariaNumber, roleOf } from './aria.js';
import type { Parts, Widget } from './control.js';

type Unit = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'period';

const isYear = (element: Element) => (ariaNumber(element, 'valuemax') ?? 0) > 999;

/** The segments by what they hold. Their names are in the page's language, so their ranges tell. */
export function unitsOf({ items }: Parts): Partial<Record<Unit, Element>> {
  const units: Partial<Record<Unit, Element>> = {};
  const hasDate = items.some(({ element }) => isYear(element));
  for (const { element } of items) {
    const [min, max = 0] = [ariaNumber(element, 'valuemin'), ariaNumber(element, 'valuemax')];
    let unit: Unit = 'hour';
    if (max > 999) unit = 'year';
    else if (max === 59) unit = units.minute ? 'second' : 'minute';
    else if (max > 27) unit = 'day';
    else if (max <= 1 || (min === 0 && max === 12)) unit = 'period';
    else if (hasDate && !units.month) unit = 'month';
    units[unit] ??= element;
  }
  return units;
}

/** Whether a field has all its segments. The group of a range holds two dates. */
export function isSegmentsFull({ handle, items }: Parts): boolean {
  if (roleOf(items[0]) !== 'spinbutton') return false;
  const all = [...(handle?.element.querySelectorAll('[role=spinbutton]') ?? [])];
  return items.length >= all.length / all.filter(isYear).length;
}

export const isAfternoon = (period: Element): boolean => /^\W*p|午後|下午|오후/i.test(period.textContent);

/** The number that a segment shows. A month may show its name instead, and an empty segment shows no digit. */
export function numberIn(segment: Element): number | undefined {
  const digits = /\d+/.exec(segment.textContent)?.[0];
  return digits ? Number(digits) : ariaNumber(segment, 'valuenow');
}

/** A date or a time, with a spin button for each of its parts. */
export const segments: Widget = {
  kind: 'segments',
  recognise(parts) {
    if (roleOf(parts.items[0]) !== 'spinbutton') return undefined;
    const { year, day, hour } = unitsOf(parts);
    return year && day ? (hour ? 'datetime' : 'date') : year || day ? 'text' : 'time';
  },
  value(control) {
    const { year, month, day, hour, minute, second, period } = unitsOf(control);
    const write = (segment: Element | undefined) => {
      if (!segment) return [];
      let number = numberIn(segment) ?? NaN;
      if (segment === hour && period) number = (number % 12) + (isAfternoon(period) ? 12 : 0);
      return segment === second && number === 0 ? [] : String(number).padStart(segment === year ? 4 : 2, '0');
    };
    const [date, time] = [[year, month, day].flatMap(write), [hour, minute, second].flatMap(write)];
    const text = [date.join('-'), time.join(':')].filter(Boolean).join('T');
    return text.includes('NaN') ? '' : text;
  },
};
