import { isRendered } from '@cortexui/contract/internal';
import type { Call } from '../../core/call.js';
import { edit, leave, setValue } from '../../dom/input.js';
import { mainOf, nativeOf, valueOf, type Control } from '../../widgets/control.js';
import { toDate } from '../fill/dates.js';
import { isMasked } from '../fill/isTaken.js';
import { beat, until } from './keyboard.js';
import { tapOutside } from './popup.js';

/** Whether a plain text box may turn out to be a date picker, given the text that is typed in it or taken out. */
export const mayBeDateBox = (box: HTMLInputElement, text: string): boolean =>
  box.type === 'text' && /^(?=.*\d{4})\w+[ ,./-]+\w+[ ,./-]+\w+( [\d:]+)?$/.test(text);

const calendarsIn = (document: Document) =>
  [...document.querySelectorAll('table,[role=grid],[role=table],[role=listbox],[role=application]')].filter(
    (grid) => /26\D*27\D*28/.test(grid.textContent) && isRendered(grid),
  );

const numbersIn = (text: string) => String(text.split(/\D/).toSorted());

/** An ISO date in the form that a placeholder such as `mm/dd/yyyy` asks for. */
const inFormat = (iso: string, placeholder: string) =>
  /^((yyyy|mm|dd)\W?){3}$/.test(placeholder)
    ? placeholder.replace(/yyyy|mm|dd/g, (unit) => iso.split('-')['ymd'.indexOf(unit.charAt(0))] ?? '')
    : iso;

/**
 * Types a date and leaves the box, since only then has a picker made up its mind. If it then shows another date or none,
 * the old one is typed back. If it took the date, returns it as the field reads.
 */
export async function typeInDateBox(control: Control, text: string, call: Call): Promise<string | undefined> {
  const box = nativeOf(mainOf(control));
  const [before, others] = [box.value, calendarsIn(box.ownerDocument)];
  const isClosed = () => calendarsIn(box.ownerDocument).every((calendar) => others.includes(calendar));

  /** False if no calendar opened. */
  async function type(typed: string) {
    edit(box, () => setValue(box, typed));
    await beat(call);
    const hasOpened = !isClosed();
    for (const close of [leave, tapOutside]) {
      close(box);
      if (await until(call, 10, isClosed)) break;
    }
    await beat(call);
    return hasOpened;
  }

  const iso = toDate(text);
  const typed = text === iso ? inFormat(iso, box.placeholder.toLowerCase()) : text;
  const isInvalid = (await type(typed)) && box.getAttribute('aria-invalid') === 'true';
  const shown = String(valueOf(control));
  // `08/03/2030` can be read in two ways, but the ISO date that was typed cannot.
  const isSame =
    isMasked(typed, shown) ||
    (iso && toDate(shown) === iso) ||
    (typed === iso && shown !== before && numbersIn(shown) === numbersIn(iso));
  if (isSame && !isInvalid) return shown;
  if (box.value !== before) await type(before);
  return undefined;
}
