import type { FieldOption } from '@cortexui/contract';
import { styleOf } from '@cortexui/contract/internal';
import { keyword } from '../dom/entry.js';
import { borrowedText, collapse, textOf } from '../dom/text.js';
import { pointedAt, roleOf, twinsOf, widgetRole } from './aria.js';
import { chipsAround, removerOf } from './chips.js';
import { mainOf, nativeOf, toOption, type Parts, type Widget } from './control.js';
import { fromText } from './readout.js';

const selectOf = (parts: Parts) =>
  twinsOf(parts).find(({ localName }) => localName === 'select') as HTMLSelectElement | undefined;

/** ARIA has no mark for a placeholder, so this goes by how one is worded. */
const PROMPT = /^([Pp]lease )?([Ss]elect|[Cc]hoose|[Pp]ick)( ([a-z]|(An?|One|Your|The)\b).*)?$|(\.\.\.|…)$/;

function isPlaceholder(parts: Parts, text: string, element: Element) {
  const twin = twinsOf(parts)[0];
  if (twin?.value) return false;
  if (PROMPT.test(text) || (twin && /^(select|choose|pick)\b/i.test(text))) return true;
  // Or by how one looks: faint, in a field that is not disabled.
  const color = styleOf(element)?.color ?? '';
  return (
    /^rgba.*, 0\.[0-4]\d*\)$/.test(color) && !mainOf(parts).element.matches(':disabled,[aria-disabled=true]')
  );
}

/** What a combobox shows: the text of its button or its box, or else the chips beside that. */
export function shownIn(parts: Parts): string[] {
  const main = mainOf(parts);
  const { element, tag } = main;
  // Its arrow may have a name, such as "Open menu".
  const isIcon = (child: Element) => child.localName === 'svg' && element.textContent.trim() !== '';
  if (tag !== 'input')
    return [textOf(element, isIcon).replace(/^[\s\u200b]+|[\s\u200b▼▾⌄]+$/g, '')].filter(Boolean);
  const { value } = element as HTMLInputElement;
  if (value) return [value];
  const chips = chipsAround(element).filter((chip) => !isPlaceholder(parts, chip.text, chip.element));
  if (chips[0]) return chips.map(({ text }) => text);
  // An app may show the choices elsewhere. A closed list that stays in the page still marks them.
  const [list] = pointedAt(element, 'aria-controls');
  return list?.matches('[hidden][aria-multiselectable=true]')
    ? [...list.querySelectorAll('[aria-selected=true]')].flatMap(
        (option) => borrowedText(main, [option]) ?? [],
      )
    : [];
}

function isMultiple(parts: Parts): boolean {
  const { element, tag } = mainOf(parts);
  const list = pointedAt(element, 'aria-controls')[0];
  if (selectOf(parts)?.multiple || list?.matches('[aria-multiselectable=true]')) return true;
  return tag === 'input' && chipsAround(element).some((chip) => removerOf(chip, element));
}

function twinOptions(parts: Parts): FieldOption[] | undefined {
  const options = [...(selectOf(parts)?.options ?? [])].filter(({ value }) => value);
  if (options.length === 0) return undefined;
  return options.map(({ value, label, disabled }) => toOption(value, collapse(label), disabled));
}

/** A button or a text box that opens a list, or a calendar. */
export const combobox: Widget = {
  kind: 'combobox',
  recognise(parts, declared) {
    const main = mainOf(parts);
    const { type, name, readOnly, list } = nativeOf(main);
    const hasList =
      roleOf(main) === 'combobox' ||
      keyword(main, 'aria-haspopup') === 'listbox' ||
      (parts.handle && widgetRole(parts.handle) === 'combobox');
    // A named search box takes any text, and choosing from its list may leave the page.
    if (!hasList || (main.tag === 'input' && (list || (type !== 'text' && (type !== 'search' || name)))))
      return undefined;
    if (main.tag === 'textarea') return undefined;
    if (isMultiple(parts)) return 'multiselect';
    // A form sends the text of a named box. A button that only says "dialog" may hold anything.
    const isText =
      main.tag === 'input' ? name && !readOnly : keyword(main, 'aria-haspopup') === 'dialog' && !roleOf(main);
    return declared ?? (isText ? 'text' : 'select');
  },
  value(control) {
    if (control.entry.element.hasAttribute('data-ai-value')) return fromText(control, '');
    const { element, tag } = mainOf(control);
    const shown = shownIn(control);
    let values = tag === 'input' ? shown : shown.filter((text) => !isPlaceholder(control, text, element));
    if (twinOptions(control)) {
      // A select with nothing chosen still reports its first option.
      values = [...(selectOf(control)?.options ?? [])]
        .filter(({ selected, value }) => selected && value)
        .filter(({ index, label }) => index > 0 || shown.join().includes(collapse(label)))
        .map(({ value }) => value);
    }
    return control.type === 'multiselect' ? values : values.join(', ');
  },
  options: twinOptions,
  // A list that cannot be searched has a read-only text box, and can still be chosen from.
  limits: ({ inputs }) => (inputs[0] ? { readOnly: undefined } : {}),
};
