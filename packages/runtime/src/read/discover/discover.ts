import type { Contract } from '@cortexui/contract';
import { clip } from '../../core/bounds.js';
import { defined } from '../../core/defined.js';
import type { Source } from '../../core/session.js';
import { attribute, isAction, isNavItem, keyword, type Entry } from '../../dom/entry.js';
import { containerId } from '../../dom/ids.js';
import { givenName, nameOf } from '../../dom/text.js';
import { partsOf } from '../../widgets/control.js';
import { formSubmittedBy } from '../forms.js';
import { controlsIn, isReachable, readPage, type Page } from '../page.js';
import { redactor } from '../secrets.js';
import { controlKind } from '../unannotated.js';
import { findOpenMenu, itemsOf, recordText, toName, withoutRecordText } from './names.js';
import { discoverRows, joinRecord } from './rows.js';

/** Whether a discovered button, menu item or submit needs a person. */
export const confirmsDiscovered = ({ settings: { discover } }: Source): boolean =>
  discover === true || (Boolean(discover) && (discover as { confirm?: boolean }).confirm !== false);

const ANNOTATED = '[data-ai-role],[data-ai-id],[data-ai-action],[axag-intent]';
const NAMED_SUBMIT = ':is(button:not([type=button]),[type=submit]):is([data-ai-action],[axag-intent])';

/** Whether a form has no annotation, and does more than search. */
export const isPlainForm = ({ element }: Entry): boolean =>
  !element.matches(ANNOTATED) &&
  !element.querySelector(NAMED_SUBMIT) &&
  !element.closest('search,[role=search]');

/** The kind of a control that is pressed and not filled. */
function pressedKind(entry: Entry, filled: Set<Element>): string | undefined {
  const { row, element, holder } = entry;
  if (row === entry)
    return holder && (entry.names.includes('aria-selected') || (element as HTMLElement).onclick)
      ? 'row'
      : undefined;
  const kind = keyword(entry, 'role') === 'option' && entry.tag !== 'option' ? 'option' : controlKind(entry);
  // A box that selects rows is no field of any form.
  const isRowBox =
    kind === 'checkbox' && row && (!holder || row.element.firstElementChild?.contains(element));
  const isFilled = entry.field ?? filled.has(element);
  return isRowBox || (!isFilled && /^(button|link|tab|option|menuitem|treeitem)/.test(kind ?? ''))
    ? kind
    : undefined;
}

/** Nobody has declared its risk, so it is safe only if it plainly does no more than open or select something. */
function isHarmless(entry: Entry, kind: string, label: string): boolean {
  if (kind === 'link') {
    const isButton = /^#?$/.test(attribute(entry, 'href') ?? '') || entry.names.includes('onclick');
    return !isButton && !/\b(delete|remove|(log|sign) ?(out|off))\b/i.test(label);
  }
  const opens =
    (keyword(entry, 'aria-haspopup') ?? 'false') !== 'false' ||
    entry.tag === 'summary' ||
    entry.names.some((name) => name === 'aria-expanded' || name === 'popovertarget');
  return opens || !/^(button|menuitem)$/.test(kind);
}

function declare(entry: Entry, contract: Contract) {
  entry.contract = { ...contract, ...entry.contract };
  entry.discovered = true;
  if (contract.confirmationRequired) entry.guarded = entry.contract.confirmationRequired = true;
}

/** Gives the controls that have no annotation the contract that they would have had. */
function discover(page: Page): Page {
  const entries = page.entries.filter((entry) => !entry.hidden);
  discoverRows(entries);
  const open = findOpenMenu(entries);
  const confirms = confirmsDiscovered(page) || undefined;
  // Names are never redacted, so build them from redacted labels.
  const redact = redactor(page);
  /** The forms whose submit button has no annotation either. */
  const forms = new Set(
    entries.filter(
      (entry) => entry.form === entry && !(entry.contract.role ?? entry.contract.id ?? entry.contract.action),
    ),
  );
  for (const entry of entries) if (isAction(entry)) forms.delete(formSubmittedBy(entry) as Entry);

  const controls = controlsIn(page);
  const filled = new Set(
    controls.flatMap(({ handle, items }) => (handle ? [handle, ...items] : [])).map(({ element }) => element),
  );
  const twins = new Map<string, Entry[]>();
  const links = new Set<string>();
  for (const entry of entries) {
    if (isAction(entry) || isNavItem(entry)) continue;
    const kind = pressedKind(entry, filled);
    const submitted = kind && formSubmittedBy(entry);
    const form = submitted && [...forms].find(({ element }) => element === submitted.element);
    if (!kind || (submitted && !form)) continue;
    if (open?.opener.holder && !entry.holder && open.menu.contains(entry.element))
      joinRecord(entry, open.opener.holder, open.opener.entityId);

    const given = kind === 'row' ? 'Open' : redact(nameOf(entry)) || (kind === 'checkbox' ? 'Select' : '');
    const label = entry.row ? withoutRecordText(given, entry, kind === 'link') : given;
    const action = toName(label) ?? kind;
    const isSafe = form ? !isPlainForm(form) : isHarmless(entry, kind, given);
    const guard = {
      confirmationRequired: isSafe ? undefined : confirms,
      actionType: kind === 'link' && isSafe ? ('navigate' as const) : undefined,
    };
    if (kind === 'link' && isSafe && !entry.row) {
      // The same link is often on a page twice.
      const key = `${action} ${attribute(entry, 'href')}`;
      entry.discovered = true;
      if (links.has(key) || !isReachable(page, entry)) continue;
      links.add(key);
      declare(entry, { role: 'nav-item', id: action, label });
    } else declare(entry, { action, label, ...defined(guard) });
    if (form && !containerId(form)) form.contract = { ...form.contract, id: action };
    if (!entry.holder && isReachable(page, entry) && !twins.get(action)?.push(entry))
      twins.set(action, [entry]);
  }

  for (const form of forms) {
    const id = containerId(form) ?? toName(givenName(form) ?? '') ?? 'form';
    declare(form, { role: 'form', id, ...(isPlainForm(form) && confirms && { confirmationRequired: true }) });
  }
  // Controls of the same name outside any table are told apart by the card or the list item that each is in.
  for (const same of twins.values()) {
    if (same.length < 2) continue;
    itemsOf(same).forEach((item, at) => {
      const entry = same[at] as Entry;
      joinRecord(entry, item);
      entry.contract.description ??= clip(redact(recordText(item)), 80) || undefined;
      if (isNavItem(entry)) entry.contract.id += `-${entry.entityId}`;
    });
  }
  for (const entry of controls.flatMap(partsOf))
    if (!entry.field && !entry.contract.role) entry.discovered ||= !entry.form || entry.form.discovered;
  return page;
}

/** The page as agents get it: with `discover`, the controls that have no annotation are in its contract too. */
export function readForAgents(source: Source): Page {
  const page = readPage(source);
  // Copy the entries, so that fields cached before the rows were discovered are worked out again.
  return source.settings.discover ? { ...discover(page), entries: [...page.entries] } : page;
}
