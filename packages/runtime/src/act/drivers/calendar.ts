import type { Call } from '../../core/call.js';
import { flush } from '../../core/waiting.js';
import { entryAt } from '../../dom/entry.js';
import { click } from '../../dom/input.js';
import { givenName, nameOf } from '../../dom/text.js';
import { shownIn } from '../../widgets/combobox.js';
import type { Control } from '../../widgets/control.js';
import { toDate } from '../fill/dates.js';
import { fail, Unfit } from './driver.js';
import { focus, press, until } from './keyboard.js';
import type { Popup } from './popup.js';

const OUT_OF_RANGE = 'The calendar does not offer that date. Choose another.';

/** The popup is neither a list nor a calendar that can be read. */
export class UnknownPopup extends Unfit {
  constructor() {
    super('Its popup cannot be operated. Ask the user to set it.');
  }
}

export function gridsIn(popup: Popup): Element[] {
  const element = popup.element();
  return element?.matches('[role=grid]') ? [element] : [...(element?.querySelectorAll('[role=grid]') ?? [])];
}

const daysOf = (grid: Element) =>
  [...grid.querySelectorAll('[role=gridcell],td:not([role])')]
    .map((cell) => cell.querySelector('button,[role=button],[aria-disabled]') ?? cell)
    .filter((day) => /^\d\d?\b/.test(day.textContent.trim()) && !day.closest('tr[aria-hidden=true]'));

const isOff = (day: Element) => day.closest(':disabled,[aria-disabled=true]') !== null;

/** The month that a grid shows, counted from the year 0. It is in the grid's name, or in that of a day. */
function monthOf(grid: Element): number | undefined {
  const language = grid.closest('[lang]')?.getAttribute('lang') || 'en';
  // This day is past the 12th, so its number cannot be taken for the month.
  const day = daysOf(grid)[20];
  for (const source of [grid, day, day?.parentElement]) {
    // The name may go on to other dates, such as today's.
    const name =
      (source &&
        givenName(entryAt(source))
          ?.toLowerCase()
          .replace(/(\D\d{4}),.*/, '$1')) ??
      '';
    const year = /\d{4}/.exec(name)?.[0];
    const iso = toDate(name);
    if (iso) return Number(year) * 12 + Number(iso.split('-')[1]) - 1;
    for (const locale of [language, 'en']) {
      // From the end, so that "11月" is not taken for "1月".
      const month = Array.from({ length: 12 }, (_, at) => new Date(2000, at)).findLastIndex((date) =>
        name.includes(date.toLocaleDateString(locale, { month: 'long' }).toLowerCase()),
      );
      if (year && month >= 0) return Number(year) * 12 + month;
    }
  }
  return undefined;
}

/** Chooses a day in an open calendar, turning its pages as needed. */
export async function pickDate(control: Control, popup: Popup, text: string, call: Call): Promise<void> {
  const iso = toDate(text) ?? fail('Write a real date as YYYY-MM-DD.');
  const [year = 0, month = 0, day = 0] = iso.split('-').map(Number);
  const wanted = year * 12 + month - 1;
  const before = shownIn(control).join();
  const shownMonth = () => gridsIn(popup).map(monthOf)[0];

  let hasKeys = true;

  async function turn(grid: Element, by: number) {
    const from = shownMonth();
    const hasTurned = () => until(call, 3, () => shownMonth() !== from);
    const button = [...(popup.element()?.querySelectorAll('button') ?? [])].find((each) => {
      const name = nameOf(entryAt(each));
      return (by > 0 ? /next/i : /prev/i).test(name) && !/year/i.test(name);
    });
    const days = daysOf(grid).filter((each) => !isOff(each));
    const start = days[Math.floor(days.length / 2)];
    if (hasKeys && start && (!button || Math.abs(by) > 12)) {
      await focus(start);
      await press(start, by > 0 ? 'PageDown' : 'PageUp', { shiftKey: Math.abs(by) > 12 });
      if (await hasTurned()) return true;
    }
    if (button && !isOff(button)) click(button);
    return hasTurned();
  }

  const grid = await call.timed(async (signal) => {
    for (let distance = Infinity; !signal.aborted;) {
      const grids = gridsIn(popup);
      const found = grids.find((each) => monthOf(each) === wanted);
      if (found) return found;
      const from = shownMonth();
      if (from === undefined) throw new UnknownPopup();
      const by = wanted - from;
      // The page keys may go the other way. That leaves the buttons.
      if (Math.abs(by) >= distance) {
        if (!hasKeys) break;
        hasKeys = false;
      }
      if (!grids[0] || !(await turn(grids[0], by))) break;
      distance = Math.abs(by);
    }
    return fail(OUT_OF_RANGE);
  });

  // The first and last rows may hold days of the months on either side.
  const same = daysOf(grid).filter((each) => Number.parseInt(each.textContent, 10) === day);
  const target = day < 15 ? same[0] : same.at(-1);
  if (!target || isOff(target)) fail(OUT_OF_RANGE);
  // Choosing it again might take it away.
  if (target.closest('[aria-selected=true]')) return;
  click(target);
  await flush();
  if (!(await until(call, 5, () => shownIn(control).join() !== before)))
    fail('The field did not take that date. Ask the user to choose it.');
}
