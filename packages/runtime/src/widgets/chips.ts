import { readContract } from '@cortexui/contract';
import { isRendered } from '@cortexui/contract/internal';
import { collapse, REDACTED } from '../dom/text.js';
import { ancestorsOf, pointedAt } from './aria.js';

/** A choice that a combobox shows beside its text box. */
export interface Chip {
  element: Element;
  text: string;
}

const NO_CHOICE =
  'style,script,template,svg,select,button:not([role=option]),[aria-hidden=true],[aria-live],[role=listbox],[role=status],[role=alert],[role=progressbar]';
const OUTSIDE = 'label,legend,textarea,input:not([type=hidden],[aria-hidden=true]),[role=combobox]';

/** Chips may be the buttons of a list box that stands straight before the text box. */
export const isChipList = (element: Element): boolean =>
  element.getAttribute('role') === 'listbox' &&
  Boolean(
    element.nextElementSibling?.matches('input[role=combobox]') &&
    element.querySelector('button[role=option]'),
  );

/** A note may follow a text box too, but not on top of it. */
function overlaps(element: Element, box: Element) {
  const [own, other] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
  return own.top < other.bottom && own.bottom > other.top && own.left <= other.left + 4;
}

/** The choices around a combobox's text box: the text in the nearest wrapper that has any, short of the label. */
export function chipsAround(box: Element): Chip[] {
  const [names, notes] = [pointedAt(box, 'aria-labelledby'), pointedAt(box, 'aria-describedby')];
  const chips: Chip[] = [];
  let isPast = false;
  function visit(element: Element) {
    isPast ||= element === box;
    const { hidden, sensitive } = readContract(element);
    const isNoChoice = element.matches(NO_CHOICE) && !isChipList(element);
    if (hidden || isNoChoice || notes.includes(element) || !isRendered(element)) return;
    const own = [...element.childNodes].map((node) => (node.nodeType === 3 ? node.nodeValue : '')).join('');
    if (/[\p{L}\d]/u.test(own) && (!isPast || overlaps(element, box)))
      chips.push({ element, text: sensitive ? REDACTED : collapse(own) });
    if (!sensitive) for (const child of element.children) visit(child);
  }
  for (const above of ancestorsOf(box, 3)) {
    const isTooWide =
      // Chips may be the items of a list whose last item is the box alone.
      (above.matches('label,td,li') && !box.matches('li:last-child>:only-child')) ||
      names.some((name) => above.contains(name)) ||
      [...above.querySelectorAll(OUTSIDE)].some(
        (other) => !other.contains(box) && !other.closest('[aria-hidden=true]'),
      );
    if (isTooWide || chips.length > 0) break;
    isPast = false;
    visit(above);
  }
  return chips;
}

/** What a person presses to take a chip away, if it has anything of the kind. */
export function removerOf({ element, text }: Chip, box: Element): Element | undefined {
  const chip =
    element.closest('[role=option]') ??
    [element, ...ancestorsOf(element, 2)].findLast((each) => !each.contains(box));
  return [...(chip?.querySelectorAll('button,[role=button],svg') ?? [])].findLast(
    (each) =>
      element.compareDocumentPosition(each) & element.DOCUMENT_POSITION_FOLLOWING &&
      // Beside a count of the choices, it would clear them all.
      !(/^\d+$/.test(text) && each.closest('[aria-label^=clear i]')),
  );
}
