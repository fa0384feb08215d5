import { isRendered } from '@cortexui/contract/internal';
import type { Call } from '../../core/call.js';
import { flush } from '../../core/waiting.js';
import { entryAt } from '../../dom/entry.js';
import { click, edit, fire, setValue } from '../../dom/input.js';
import { collapse, givenName, textOf } from '../../dom/text.js';
import { ancestorsOf, ariaNumber, pointedAt } from '../../widgets/aria.js';
import { fail } from './driver.js';
import { beat, focus, focusedNear, press, until } from './keyboard.js';
import type { Popup } from './popup.js';

/** About two seconds: a pause in the typing, and then a request. */
const PATIENCE = 40;

export const loosely = (text: string): string => collapse(text).toLowerCase();

/** Where a person's click on an option lands. Its handler, and its mark as disabled, may be on an element inside it. */
const faceOf = (option: Element) =>
  option.childNodes.length === 1 && option.firstElementChild ? option.firstElementChild : option;

export const isDisabled = (option: Element): boolean =>
  [option, faceOf(option)].some((each) => each.matches('[aria-disabled=true],[disabled]'));

export const labelOf = (option: Element): string =>
  (option.matches('[aria-label],[aria-labelledby]') && givenName(entryAt(option))) || textOf(option);

/** What else a caller may know an option by: its value, or the first line of a longer one. */
function aliasesOf(option: Element): string[] {
  const lines = [...option.querySelectorAll('*')]
    .filter((each) => !each.firstElementChild)
    .map((each) => textOf(each));
  return [option.getAttribute('value') ?? '', textOf(option), lines.find((line) => line.length > 2) ?? ''];
}

const hasBox = (element: Element) => element.getBoundingClientRect().width > 0;

/** The options of an open combobox. They may be filtered, late, or rendered a few at a time. */
export function listingOf(popup: Popup, call: Call) {
  const { trigger } = popup;
  /** The label of every option that has been on offer. */
  const seen = new Set<string>();

  const rendered = () =>
    [...(popup.element()?.querySelectorAll('[role=option],[role=menuitemcheckbox]') ?? [])].filter(
      (option) => isRendered(option) && !option.closest('[data-ai-hidden]:not([data-ai-hidden=false])'),
    );
  const searchBox = () =>
    [trigger, ...(popup.element()?.querySelectorAll('input') ?? [])].find((each) =>
      each.matches(
        'input:not([readonly],[aria-readonly=true],[type=checkbox],[type=hidden],[aria-hidden=true])',
      ),
    );
  const isBusy = () =>
    [popup.element(), ...ancestorsOf(trigger, 2)].some(
      (each) =>
        each?.matches('[aria-busy=true]') || each?.querySelector('[aria-busy=true],[role=progressbar]'),
    ) || /^(loading|searching)/i.test(popup.element()?.textContent.trim() ?? '');

  function match(text: string): Element | undefined {
    const options = rendered().map((option) => ({ option, label: labelOf(option) }));
    for (const { option, label } of options) if (!isDisabled(option)) seen.add(label);
    for (const isMatch of [
      (label: string) => label === text,
      (label: string) => loosely(label) === loosely(text),
      (_: string, option: Element) => aliasesOf(option).map(loosely).includes(loosely(text)),
    ]) {
      const [first, ...others] = options.filter(({ option, label }) => isMatch(label, option));
      if (others.length > 0)
        fail('Several options match. Give the whole label of one, or ask the user to choose.');
      if (first) return first.option;
    }
    return undefined;
  }

  /** Looks through a list of which only a part is rendered, by scrolling if it scrolls and otherwise by key. */
  async function browse(text: string, signal: AbortSignal): Promise<Element | undefined> {
    const [first] = rendered();
    if (!first) return undefined;
    const scroller = ancestorsOf(first, 5).find(
      (above) =>
        above.scrollHeight > above.clientHeight + 1 &&
        /auto|scroll/.test(call.session.window.getComputedStyle(above).overflowY),
    );
    if (scroller && hasBox(first)) {
      for (let top = 0, was = -1; !signal.aborted; was = scroller.scrollTop) {
        scroller.scrollTo({ top, behavior: 'instant' });
        // A tab in the background gets no scroll events from the browser.
        fire(scroller, 'Event', 'scroll', { bubbles: false });
        await flush();
        if (scroller.scrollTop === was) await beat(call);
        const found = match(text);
        const bottom = Math.max(...rendered().map((option) => option.getBoundingClientRect().top));
        const step = bottom - scroller.getBoundingClientRect().top;
        const isAtEnd = scroller.scrollTop + scroller.clientHeight >= scroller.scrollHeight - 1;
        if (found || (isAtEnd && scroller.scrollTop === was) || !scroller.isConnected) return found;
        if (step < 1) await beat(call);
        top = scroller.scrollTop + Math.max(step, 1);
      }
      return undefined;
    }
    const size = ariaNumber(first, 'setsize') ?? 0;
    if (hasBox(first) && size <= rendered().length) return undefined;
    for (let stale = 0; stale < 4 && !signal.aborted;) {
      const visited = activeOption()?.id;
      await press(focusedNear(trigger), 'ArrowDown');
      const known = seen.size;
      const found = match(text);
      if (found) return found;
      stale = seen.size > known && activeOption()?.id !== visited ? 0 : stale + 1;
    }
    return undefined;
  }

  function activeOption(): Element | undefined {
    const focused = focusedNear(trigger);
    return pointedAt(focused, 'aria-activedescendant')[0] ?? rendered().find((option) => option === focused);
  }

  async function type(text: string) {
    const box = searchBox();
    if (box) edit(box, () => setValue(box, text));
    await flush();
  }

  async function wait(text: string, signal: AbortSignal, isDone: () => boolean) {
    for (let left = PATIENCE; left > 0 && !signal.aborted; left -= isBusy() ? 0 : 1) {
      const found = match(text);
      if (found || (isDone() && !isBusy())) return found;
      await beat(call);
    }
    return undefined;
  }

  async function lookFor(text: string, signal: AbortSignal): Promise<Element | undefined> {
    await popup.open();
    if (!searchBox()) return (await wait(text, signal, () => rendered().length > 0)) ?? browse(text, signal);
    const atOnce = match(text);
    if (atOnce) return atOnce;
    const hadOptions = rendered().length > 0;
    await type(text);
    const typed = await wait(text, signal, () => false);
    if (typed || !hadOptions) return typed;
    // The search may go by something other than labels.
    if (trigger.localName === 'input' && (trigger as HTMLInputElement).name) return undefined;
    if (searchBox() === trigger && !trigger.matches('[aria-haspopup]')) return undefined;
    await type('');
    return match(text) ?? browse(text, signal);
  }

  return {
    seen,
    rendered,
    searchBox,
    type,
    /** Opens the list and brings an option into it, by the search box if there is one. */
    find: (text: string) =>
      call.timed(async (signal) => {
        const found = await lookFor(text, signal);
        if (!found && signal.aborted)
          fail('Time ran out before the whole list was seen, so the option may still exist.');
        return found;
      }),

    async choose(option: Element) {
      const focused = focusedNear(trigger);
      const list = popup.element();
      // A click may have left focus on an option, while the keys still act on the highlight of the text box.
      const isRoving =
        trigger.localName !== 'input' &&
        option.hasAttribute('tabindex') &&
        list?.contains(focused) &&
        focused.matches('[role=option]');
      if (isRoving) {
        await focus(option);
        return press(option, 'Enter');
      }
      if (hasBox(option) || !hasBox(trigger)) {
        for (const type of ['pointermove', 'mousemove'])
          fire(option, 'PointerEvent', type, { pointerType: 'mouse' });
        await flush();
        click(faceOf(option));
        return flush();
      }
      // Options that exist only for screen readers take no pointer. They are rendered anew as the highlight moves.
      const { id } = option;
      const after = option.DOCUMENT_POSITION_PRECEDING;
      const key = (activeOption()?.compareDocumentPosition(option) ?? 0) & after ? 'ArrowUp' : 'ArrowDown';
      for (let left = rendered().length + 2; left > 0 && activeOption()?.id !== id; left--)
        await press(focused, key);
      if (await until(call, 2, () => activeOption()?.id === id)) await press(focused, 'Enter');
    },
  };
}
