import { isRendered } from '@cortexui/contract/internal';
import type { Call } from '../../core/call.js';
import { edit, leave, setValue } from '../../dom/input.js';
import { fail } from './driver.js';
import { beat, until } from './keyboard.js';
import { tapOutside } from './popup.js';

/** Whether a plain text box may turn out to be a date picker, given what is about to be typed in it. */
export const mayBeDateBox = (box: HTMLInputElement, text: string): boolean =>
  box.type === 'text' && /^(?=.*\d{4})\w+[ ,./-]+\w+[ ,./-]+\w+( [\d:]+)?$/.test(text);

const calendarsIn = (document: Document) =>
  [...document.querySelectorAll('table,[role=grid],[role=table],[role=listbox]')].filter((grid) => {
    const days = grid.querySelectorAll('td,[role=gridcell],[role=option]').length;
    return days >= 28 && days <= 49 && isRendered(grid);
  });

/** Types a date. If that opens a calendar, closes it, since a picker commits its value only then. */
export async function typeInDateBox(box: HTMLInputElement, text: string, call: Call): Promise<void> {
  const [before, others] = [box.value, calendarsIn(box.ownerDocument)];
  const isClosed = () => calendarsIn(box.ownerDocument).every((calendar) => others.includes(calendar));

  /** False if no calendar opened. */
  async function type(typed: string) {
    edit(box, () => setValue(box, typed));
    await beat(call);
    if (isClosed()) return false;
    for (const close of [leave, tapOutside]) {
      close(box);
      if (await until(call, 10, isClosed)) break;
    }
    return true;
  }

  if (!(await type(text)) || box.getAttribute('aria-invalid') !== 'true') return;
  await type(before);
  fail('The picker does not allow that date. Check its range and its format.');
}
