import type { FieldValue } from '@cortexui/contract';
import type { Call } from '../../core/call.js';
import { listOf } from '../../core/quote.js';
import { flush } from '../../core/waiting.js';
import { click } from '../../dom/input.js';
import { isChosen, twinsOf } from '../../widgets/aria.js';
import { chipsAround, removerOf } from '../../widgets/chips.js';
import { shownIn } from '../../widgets/combobox.js';
import { valueOf, type Control } from '../../widgets/control.js';
import { gridsIn, pickDate, UnknownPopup } from './calendar.js';
import { fail, Unfit, type Driver } from './driver.js';
import { beat, focus, press, until } from './keyboard.js';
import { isDisabled, labelOf, listingOf, loosely } from './listing.js';
import { popupOf } from './popup.js';

const NOT_TAKEN = 'The field did not take that choice.';

const TAKES_SEVERAL =
  '[aria-multiselectable=true],:has([aria-multiselectable=true],[role=menuitemcheckbox],[role=option] [type=checkbox])';

const words = (text: string) => ` ${loosely(text).replace(/[^\p{L}\d]+/gu, ' ')} `.replace(/ +/g, ' ');

/** Whether a field shows a label, perhaps among others. */
export const shows = (control: Control, label: string): boolean =>
  shownIn(control).some((text) => words(text).includes(words(label)));

/** The ways to change one combobox. Each leaves the popup open, if the widget does. */
function operate(control: Control, call: Call) {
  const popup = popupOf(control, call);
  const listing = listingOf(popup, call);
  const { trigger } = popup;
  const chips = () => (trigger.localName === 'input' ? chipsAround(trigger) : []);
  const isMultiple = () => control.type === 'multiselect' || Boolean(popup.element()?.matches(TAKES_SEVERAL));
  /** `aria-selected` may only mean "highlighted", unless the list says that it takes several. */
  const isHeld = (option: Element) =>
    isMultiple() ? isChosen(option) || chips().some(({ text }) => text === labelOf(option)) : false;

  /** Whether the open list marks this label as the choice. The app may keep a choice whatever is typed over it. */
  const isMarked = (label: string | undefined) =>
    listing.rendered().some((option) => isChosen(option) && labelOf(option) === label);

  /** Whether a choice is still marked after an edit of its text. A list may mark it only as it opens, so this reopens it. */
  async function isStillMarked(label: string | undefined) {
    await popup.close();
    await popup.open();
    return isMarked(label);
  }

  function usable(option: Element | undefined): Element {
    if (option && !isDisabled(option)) return option;
    const advice =
      listing.seen.size > 0 ? `Use one of: ${listOf(listing.seen)}.` : 'It offers none for that text.';
    return fail(`${option ? 'That option is disabled' : 'No such option'}. ${advice}`);
  }

  /** Takes away every choice but those to keep. */
  async function removeOthers(kept: string[]) {
    const isKept = (label: string) => kept.some((each) => loosely(each) === loosely(label));
    const tried = new Set<string>();
    const isDue = (label: string) => !isKept(label) && !tried.has(label);
    for (;;) {
      // An open list may shut out the chips.
      if (trigger.localName === 'input') await popup.close();
      const chip = chips().find((each) => isDue(each.text) && removerOf(each, trigger));
      const remover = chip && removerOf(chip, trigger);
      if (chip && remover) {
        tried.add(chip.text);
        click(remover);
        await flush();
        continue;
      }
      // With no chips, only the list knows what is held.
      if (trigger.localName === 'input' && (tried.size > 0 || chips()[0]) && shownIn(control).every(isKept))
        return;
      await popup.open();
      const option = listing
        .rendered()
        .find(
          (each) => isDue(labelOf(each)) && (isMultiple() ? isHeld(each) : shows(control, labelOf(each))),
        );
      if (!option) return;
      tried.add(labelOf(option));
      await listing.choose(option);
    }
  }

  return { popup, listing, chips, isMultiple, isHeld, isMarked, isStillMarked, usable, removeOthers };
}

async function chooseSeveral(control: Control, texts: string[], call: Call) {
  const { popup, listing, isMultiple, isHeld, isMarked, usable, removeOthers, chips } = operate(
    control,
    call,
  );
  const { trigger } = popup;
  const labels: string[] = [];
  async function clearSearch() {
    if ((trigger as HTMLInputElement).value && listing.searchBox() === trigger) await listing.type('');
  }
  try {
    // Text that nothing takes away may be a count of the choices.
    const hasChips = chips().some((chip) => removerOf(chip, trigger));
    const missing = texts.filter((text) => {
      const chip = hasChips && chips().find((each) => loosely(each.text) === loosely(text));
      return !chip || !labels.push(chip.text);
    });
    // All are looked up first, so that one wrong value changes nothing.
    for (const text of missing) labels.push(labelOf(usable(await listing.find(text))));
    if (texts.length > 1 && !isMultiple() && trigger.matches('button:not([aria-haspopup=dialog]),div'))
      fail('It takes one value.');
    for (const label of labels.slice(labels.length - missing.length)) {
      const option = usable(await listing.find(label));
      if (!(isMultiple() ? isHeld(option) : shows(control, label))) await listing.choose(option);
    }
    await clearSearch();
    await removeOthers(labels);
    // A field may only show a summary, such as "3 selected", so read the choices from its list.
    if (isMultiple() && popup.element()) {
      const isWrong = (option: Element) => isChosen(option) !== labels.includes(labelOf(option));
      const isRight = await until(call, 5, () => !listing.rendered().some(isWrong));
      if (trigger.localName !== 'input') return isRight ? undefined : fail(NOT_TAKEN);
      // The list of a text box may leave out what has been chosen.
      if (isRight && labels.every(isMarked) && chips().length <= labels.length) return;
    }
  } finally {
    await clearSearch();
    await popup.close();
  }
  const isExact = () => trigger.localName !== 'input' || shownIn(control).length === labels.length;
  if (!(await until(call, 5, () => isExact() && labels.every((label) => shows(control, label)))))
    fail(NOT_TAKEN);
}

async function empty(control: Control, call: Call) {
  const { popup, listing, isStillMarked } = operate(control, call);
  const { trigger } = popup;
  const [shown] = shownIn(control);
  await focus(trigger);
  if (listing.searchBox() && (trigger as HTMLInputElement).value) await listing.type('');
  else await press(trigger, 'Backspace');
  const isKept = await isStillMarked(shown);
  await popup.close();
  if (isKept || valueOf(control) !== '') fail('It cannot be emptied. Choose an option, or leave it out.');
}

async function chooseOne(control: Control, text: string, call: Call): Promise<void> {
  const { popup, listing, usable, isMultiple, isMarked, isStillMarked, chips } = operate(control, call);
  const look = () => JSON.stringify([shownIn(control), twinsOf(control).map(({ value }) => value)]);
  const [before, shown] = [look(), shownIn(control)];
  let label: string | undefined;
  let option: Element | undefined;
  let isSeveral = false;
  /** Whether the box may take free text. If a choice stays marked when its text is edited, the app holds that instead. */
  async function takesText(choice: string | undefined) {
    if (listing.searchBox() !== popup.trigger) return false;
    if (!choice) return true;
    await listing.type(choice.slice(0, -1));
    return !(await isStillMarked(choice));
  }
  try {
    await popup.open();
    if (gridsIn(popup).length > 0 && listing.rendered().length === 0)
      return await pickDate(control, popup, text, call);
    const hasList = popup.element()?.matches('[role=listbox],:has([role=listbox],[role=option])');
    if (!hasList && popup.trigger.matches('button[aria-haspopup=dialog]') && !listing.searchBox())
      throw new UnknownPopup();
    isSeveral = isMultiple();
    const holdsChoice = control.type === 'select' && !control.twins[0] && isMarked(shown[0]);
    if (!isSeveral) option = await listing.find(text);
    if (option || (!isSeveral && !(await takesText(holdsChoice ? shown[0] : undefined)))) {
      label = labelOf(usable(option));
      // Choosing it again might take it away.
      const isThere = shown.length === 1 && loosely(shown[0] ?? '') === loosely(label);
      if (!isThere) await listing.choose(usable(option));
      isSeveral = chips().length > 1;
    } else if (!isSeveral) await listing.type(text);
  } finally {
    await popup.close();
  }
  if (isSeveral)
    return chooseSeveral({ ...control, type: 'multiselect' }, label ? [label] : text.split(/\s*,\s*/), call);

  await beat(call);
  const isShown = (wanted: string) => loosely(shownIn(control).join()) === loosely(wanted);
  if (label === undefined) {
    // The box may accept free text. It does if the text stays, and no hidden input holds another value.
    const isRefused = () => !isShown(text) || twinsOf(control).some(({ value }) => value !== text);
    if (await until(call, 6, isRefused)) usable(undefined);
    return;
  }
  // It may show something shorter than the option's label.
  const chosen = label;
  if (!(await until(call, 5, () => isShown(chosen) || (look() !== before && shownIn(control).length > 0))))
    fail(NOT_TAKEN);
}

/** Opens the popup, chooses by label, and closes it. It gives what the field then reads as. */
export const combobox: Driver = async ({ control, value }, call) => {
  const options = control.widget.options?.(control) ?? control.contract.fieldOptions;
  const toLabel = (text: string) => options?.find((option) => option.value === text)?.label ?? text;
  async function set(wanted: FieldValue) {
    const texts = [wanted ?? []].flat().map(String).filter(Boolean).map(toLabel);
    const [first] = texts;
    if (control.type === 'multiselect' || texts.length > 1 || (Array.isArray(wanted) && !first))
      await chooseSeveral(control, texts, call);
    else await (first ? chooseOne(control, first, call) : empty(control, call));
  }

  const before = valueOf(control);
  try {
    await set(value);
  } catch (error) {
    // Typing may have cleared what the field held.
    if (error instanceof Unfit && String(valueOf(control)) !== String(before) && !call.signal.aborted)
      await set(before).catch(() => undefined);
    throw error;
  }
  return valueOf(control);
};
