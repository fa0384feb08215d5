import { attribute, isAction, isNavItem, keyword, type Entry } from '../dom/entry.js';
import { partsOf, type Control } from '../widgets/control.js';
import type { FormNode } from './forms.js';
import { isReachable, type Page } from './page.js';

const WIDGETS =
  /^((spin)?button|link|tab|(menu|tree)item\w*|(check|combo|list|search|text)box|radio|slider|switch)$/;

/** What kind of control a person takes the element for, as an ARIA role. */
export function controlKind(entry: Entry): string | undefined {
  const { tag, element } = entry;
  const role = keyword(entry, 'role');
  if (role && WIDGETS.test(role)) return role;
  if (tag === 'a')
    return (element as HTMLAnchorElement).origin === element.ownerDocument.location.origin
      ? 'link'
      : undefined;
  if (tag === 'select') return 'combobox';
  const type = tag === 'input' ? (element as HTMLInputElement).type : tag;
  if (/^(button|summary|submit|reset|image)$/.test(type)) return 'button';
  if (type === 'checkbox' || type === 'radio') return type;
  if (type === 'range') return 'slider';
  const isEditable = entry.names.includes('contenteditable') && keyword(entry, 'contenteditable') !== 'false';
  return isEditable || tag === 'textarea' || (tag === 'input' && type !== 'hidden') ? 'textbox' : undefined;
}

/** The controls that a person can use and an agent cannot, each with its kind. `fields` are all that have a name. */
export function unannotatedControls(page: Page, forms: FormNode[], fields: Control[]): Map<Entry, string> {
  const named = new Set<Element | undefined>(
    [
      ...forms.flatMap((form) => form.buttons),
      ...fields.flatMap((field) => [...partsOf(field), ...field.items]),
    ].map(({ element }) => element),
  );
  // A list that a control has opened is part of that control.
  const popups = new Set(page.entries.flatMap((entry) => attribute(entry, 'aria-controls') ?? []));
  const found = new Map<Entry, string>();
  for (const entry of page.entries) {
    if (
      isAction(entry) ||
      isNavItem(entry) ||
      entry.discovered ||
      named.has(entry.element) ||
      named.has(entry.field?.element)
    )
      continue;
    // An error summary's links only move the focus to a field.
    if (entry.element.matches('[role=alert] a[href^="#"]')) continue;
    const kind = controlKind(entry);
    if (kind && !popups.has(entry.element.id) && isReachable(page, entry)) found.set(entry, kind);
  }
  return found;
}
