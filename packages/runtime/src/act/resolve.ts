import { withoutRecordId } from '@cortexui/contract/internal';
import { isAction, isNavItem, stateOf, type Entry } from '../dom/entry.js';
import { collectForms, formState, matchForms, type FormNode } from '../read/forms.js';
import { idOf, operationOf } from '../dom/ids.js';
import { isBehindModal, isReachable, type Page } from '../read/page.js';
import { nameOf } from '../dom/text.js';
import { isRevealed, withRevealed } from '../read/revealed.js';
import { modalId } from '../read/screen.js';
import type { Outcome, Target } from '../core/types.js';
import { isOutcome, refuse } from '../core/refusals.js';
import { listOf, quote } from '../core/quote.js';

export function refuseBusy(name: string): Outcome {
  return refuse(
    'busy',
    `${quote(name)} is already running. Do not retry: read the page later for the result.`,
  );
}

export function refuseUnavailable(page: Page, name: string, entry: Entry): Outcome {
  const why = isBehindModal(page, entry)
    ? `behind the modal ${quote(modalId(page) ?? '')}. Finish or close that first`
    : isReachable(page, entry)
      ? `disabled: ${entry.contract.disabledReason?.replace(/\.$/, '') ?? 'the page gives no reason'}`
      : 'not visible. Open what holds it first';
  return refuse('unavailable', `${quote(name)} is ${why}.`);
}

/** The action name or the label that a target gives. */
export const nameIn = (target: Target): string =>
  typeof target === 'string' ? target : 'label' in target ? target.label : target.action;

const loosely = (text: string) => text.replace(/\s+/g, ' ').trim().toLowerCase();

/** The ways to match a target, most exact first. The first that finds a reachable control wins. */
function readings(target: Target): ((entry: Entry) => boolean)[] {
  const { entityId, section } = typeof target === 'string' ? {} : target;
  const name = nameIn(target).trim();
  const isWhere = (entry: Entry) =>
    (entityId == null || entry.entityId === String(entityId)) &&
    (section == null || entry.section === section.trim());
  if (typeof target !== 'string' && 'label' in target) {
    const namesOf = (entry: Entry) =>
      isWhere(entry) ? [nameOf(entry), nameOf({ ...entry, contract: {} })] : [];
    return [
      (entry) => namesOf(entry).includes(name),
      (entry) => namesOf(entry).map(loosely).includes(loosely(name)),
    ];
  }
  const byId = (entry: Entry) => isWhere(entry) && idOf(entry) === name;
  const byName = (entry: Entry) =>
    isWhere(entry) && (entry.contract.action === name || operationOf(entry) === name);
  // Record ids stay exact, so only the part of a name before one may differ in case.
  const byAnyCase = (entry: Entry) =>
    isWhere(entry) && operationOf(entry).toLowerCase() === name.toLowerCase();
  // If an element's id is just its action name, other elements with that name match too.
  const byOwnId = (entry: Entry) =>
    byId(entry) &&
    (entry.entityId === undefined ||
      withoutRecordId(name, entry.entityId) !== name ||
      entry.contract.action !== name);
  return typeof target === 'string' ? [byOwnId, byName, byAnyCase] : [byName, byId, byAnyCase];
}

/** The one action or navigation item that a target names. Several matches are never resolved by order. */
export function resolveTarget(page: Page, target: Target): Entry | Outcome {
  const all = withRevealed(page).filter((entry) => !entry.hidden && (isAction(entry) || isNavItem(entry)));
  const name = nameIn(target);
  let unreachable: Entry | undefined;

  for (const matches of readings(target)) {
    const found = all.filter(matches);
    const inReach = found.filter((entry) => isReachable(page, entry));
    // Prefer a visible control, as in an open menu, to one in a closed menu.
    const onShow = inReach.filter((entry) => !isRevealed(entry));
    const reachable = onShow.length > 0 ? onShow : inReach;
    const [entry, twin] = reachable.filter((each) => stateOf(each) !== 'disabled');
    if (twin) {
      const candidates = reachable.map((each) =>
        JSON.stringify({ id: idOf(each), entityId: each.entityId, section: each.section }),
      );
      const more = candidates.length > 10 ? ` and ${candidates.length - 10} more` : '';
      return refuse(
        'ambiguous',
        `${quote(name)} matches ${candidates.slice(0, 10).join(', ')}${more}. Give an id, or { action, entityId, section }.`,
      );
    }
    if (entry) return stateOf(entry) === 'loading' ? refuseBusy(name) : entry;
    if (reachable[0]) return refuseUnavailable(page, name, reachable[0]);
    unreachable ??= found[0];
  }
  if (unreachable) return refuseUnavailable(page, name, unreachable);

  if (typeof target !== 'string' && all.some((entry) => operationOf(entry) === name)) {
    return refuse(
      'not-found',
      `Nothing on the page matches ${JSON.stringify(target)}. Find the record with a query, or page to it.`,
    );
  }
  const usable = all.filter((entry) => isReachable(page, entry) && stateOf(entry) !== 'disabled');
  const forms = collectForms(page).forms.filter((form) => form.isReachable);
  const orSubmit = forms.length > 0 ? ` Or submit: ${listOf(forms.map((form) => form.id))}.` : '';
  return refuse(
    'not-found',
    `No action ${quote(name)}. Use one of: ${listOf(usable.map(operationOf))}.${orSubmit}`,
  );
}

/** The one form that an id or an action name stands for. */
export function findForm(page: Page, id: string): FormNode | Outcome {
  const { forms } = collectForms(page);
  const reachable = forms.filter((form) => form.isReachable);
  const matches = matchForms(reachable, id);
  const [form, twin] = matches;
  if (twin)
    return refuse(
      'ambiguous',
      `${quote(id)} matches ${matches.length} forms: ${listOf(matches.map((each) => each.id))}. Give an id that only one has.`,
    );
  if (form) return form;
  const [unreachable] = matchForms(forms, id);
  if (unreachable) return refuseUnavailable(page, id, unreachable.entry);
  return refuse(
    'not-found',
    `No form ${quote(id)}. Use one of: ${listOf(reachable.map((each) => each.id))}.`,
  );
}

/** `findForm`, for a form that must take input now. */
export function resolveForm(page: Page, id: string): FormNode | Outcome {
  const form = findForm(page, id);
  if (isOutcome(form)) return form;
  const state = formState(form);
  if (state === 'loading') return refuseBusy(id);
  return state === 'disabled' ? refuseUnavailable(page, id, form.entry) : form;
}
