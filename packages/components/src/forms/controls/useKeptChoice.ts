'use client';
import { useLayoutEffect, useRef, useState, type RefObject } from 'react';

interface Memory {
  /** The value of an uncontrolled select, whether or not it has that option. */
  held?: string | undefined;
  /** The option that was selected when we last looked. */
  option?: HTMLOptionElement | undefined;
  /** Whether anyone has chosen since the start or the last reset. */
  isTouched?: boolean;
  /** The options of a multiple select that have been given their default. */
  seen?: WeakSet<Element>;
}

interface KeptChoice {
  select: RefObject<HTMLSelectElement | null>;
  /** Whether the select needs an empty option, to show while its value has none. */
  needsBlank: boolean;
  /** Restores the select's value. It runs whenever the options change. */
  check: () => void;
  noteChoice: () => void;
  /** Forgets what was chosen. */
  restart: () => void;
}

export const BLANK_CLASS = 'cx-select-blank';

const toText = (value: unknown) => [value ?? []].flat().map(String)[0];

/** Whether a script or a person made the current selection, as opposed to the browser falling back on the first. */
function wasChosen(select: HTMLSelectElement, last: HTMLOptionElement | undefined) {
  const current = select.options[select.selectedIndex];
  if (current === last) return false;
  return (last && select.contains(last)) || current !== [...select.options].find(({ disabled }) => !disabled);
}

/** Selects the option that has the select's value, or none. Returns whether a blank option is needed. */
function keepChoice(select: HTMLSelectElement, memory: Memory, value: unknown, defaultValue: unknown) {
  const options = [...select.options].filter((option) => option.className !== BLANK_CLASS);
  const has = (text: string) => options.some((option) => option.value === text);
  const initial = toText(defaultValue);

  if (select.multiple) {
    const defaults = [defaultValue ?? []].flat().map(toText);
    for (const option of options) {
      if (!memory.isTouched && memory.seen?.has(option) === false)
        option.selected ||= defaults.includes(option.value);
    }
    memory.seen = new WeakSet(options);
    return false;
  }

  if (memory.held === undefined) {
    // A form library, or a person before hydration, may have chosen already.
    const isLacking = initial !== undefined && !has(initial) && !wasChosen(select, undefined);
    memory.held = isLacking ? initial : select.value;
    memory.isTouched = memory.held !== (initial ?? memory.held);
  } else if (
    wasChosen(select, memory.option) &&
    select.options[select.selectedIndex]?.className !== BLANK_CLASS
  ) {
    memory.held = select.value;
    memory.isTouched = true;
  } else if (!memory.isTouched) memory.held = initial ?? memory.held;

  const wanted = toText(value) ?? memory.held;
  const shown = has(wanted) ? wanted : '';
  if (select.value !== shown || select.selectedIndex < 0) select.value = shown;
  memory.option = select.options[select.selectedIndex];
  return !has('') && !(has(wanted) && has(initial ?? wanted));
}

/**
 * Keeps a select on its value while its options come and go. Left alone, the browser selects the first
 * option whenever the value has none, and a form would send it though nobody chose it.
 */
export function useKeptChoice(value: unknown, defaultValue: unknown, startsBlank: boolean): KeptChoice {
  const select = useRef<HTMLSelectElement>(null);
  const memory = useRef<Memory>({});
  const [needsBlank, setNeedsBlank] = useState(startsBlank);

  function check() {
    const isNeeded = select.current ? keepChoice(select.current, memory.current, value, defaultValue) : false;
    if (isNeeded !== needsBlank) setNeedsBlank(isNeeded);
  }

  useLayoutEffect(() => {
    if (!select.current) return undefined;
    check();
    // A child component may load options of its own.
    const observer = new MutationObserver(check);
    observer.observe(select.current, { childList: true, subtree: true });
    return () => observer.disconnect();
  });

  return {
    select,
    needsBlank,
    check,
    noteChoice() {
      const { value: held, options, selectedIndex = -1 } = select.current ?? {};
      Object.assign(memory.current, { held, option: options?.[selectedIndex], isTouched: true });
    },
    restart: () => void (memory.current = {}),
  };
}
