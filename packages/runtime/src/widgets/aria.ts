import { attribute, isAction, isInput, isNavItem, keyword, type Entry } from '../dom/entry.js';
import { labelElements } from '../dom/text.js';
import type { Parts } from './control.js';

export const roleOf = (entry: Entry | undefined): string => (entry && keyword(entry, 'role')) ?? '';

function hasLabel(entry: Entry): boolean {
  // A label is often left pointing at an id that nothing has.
  const before = entry.element.previousElementSibling as HTMLLabelElement | null;
  return (before?.localName === 'label' && !before.control) || labelElements(entry).length > 0;
}

/** The part that an element with no native input plays in a field, as an ARIA role. */
export function widgetRole(entry: Entry): string | undefined {
  const role = roleOf(entry);
  const popup = keyword(entry, 'aria-haspopup');
  if (!(role || popup) || isInput(entry) || isAction(entry) || isNavItem(entry)) return undefined;
  if (/^((check|combo|list|text)box|switch|slider|spinbutton|radio|option)$/.test(role)) return role;
  // A button out of the tab order only helps the text box beside it.
  const isSkipped = role === 'button' && !entry.disabled && (entry.element as HTMLElement).tabIndex < 0;
  if (isSkipped || attribute(entry, 'tabindex') === '-1' || role === 'group') return undefined;
  // Any button may open a dialog. One with a label shows a value, as a date picker does.
  const isPicker = popup === 'dialog' && (entry.field !== undefined || hasLabel(entry));
  return popup === 'listbox' || isPicker ? 'combobox' : undefined;
}

/** The elements that an attribute such as `aria-controls` points to. */
export function pointedAt(element: Element, ...names: string[]): Element[] {
  const root = element.getRootNode() as Document;
  return names
    .flatMap((name) => element.getAttribute(name)?.match(/\S+/g) ?? [])
    .flatMap((id) => root.getElementById?.(id) ?? []);
}

/** An element's parent and those above it, nearest first. They end before its form, or after `most`. */
export function ancestorsOf(element: Element, most: number): Element[] {
  const found: Element[] = [];
  for (let above = element.parentElement; above && found.length < most; above = above.parentElement) {
    if (above.matches('form,body,[data-ai-role=form]')) break;
    found.push(above);
  }
  return found;
}

/** A number that a widget states in ARIA, such as `valuenow`. */
export function ariaNumber(element: Element, name: string): number | undefined {
  const number = Number.parseFloat(element.getAttribute(`aria-${name}`) ?? '');
  return Number.isNaN(number) ? undefined : number;
}

export const isChosen = (element: Element): boolean =>
  element.matches('[aria-selected=true],[aria-checked=true]');

export const twinsOf = ({ twins }: Parts): HTMLInputElement[] =>
  twins.map(({ element }) => element as HTMLInputElement);
