import type { Contract, State } from '@cortexui/contract';
import type { Action } from '../core/types.js';
import { describe } from './describe.js';
import { isAction, stateOf, type Entry } from '../dom/entry.js';
import { formGuard, formSubmittedBy } from './forms.js';
import { idOf } from '../dom/ids.js';
import { isReachable, type Page } from './page.js';
import { isRevealed, withRevealed } from './revealed.js';
import { nameOf } from '../dom/text.js';

export function describeAction(page: Page, entry: Entry, state: State = stateOf(entry)): Action {
  const { contract } = entry;
  const id = idOf(entry);
  const action: Action = {
    id,
    action: contract.action ?? id,
    state,
    section: entry.section ?? null,
    label: nameOf(entry),
  };
  if (contract.result) action.result = contract.result;
  if (state === 'disabled' && contract.disabledReason) action.disabledReason = contract.disabledReason;
  if (contract.malformed) {
    const role = entry.element.getAttribute('data-ai-role')?.trim().toLowerCase();
    const custom = page.settings.customRoles.find((known) => known.toLowerCase() === role);
    if (custom) action.role = custom;
  }
  const form = formSubmittedBy(entry);
  const guard: Contract = form ? formGuard(form, entry) : contract;
  return describe(action, entry, page, guard);
}

export function availableActions(page: Page): Action[] {
  const actions: Action[] = [];
  for (const entry of page.entries) {
    if (!isAction(entry) || !isReachable(page, entry)) continue;
    const state = stateOf(entry);
    if (state !== 'disabled') actions.push(describeAction(page, entry, state));
  }
  return actions;
}

/** The actions that closed controls name, and that could be used once those were opened. */
export function revealedActions(page: Page): Action[] {
  return withRevealed(page)
    .filter((entry) => isRevealed(entry) && isReachable(page, entry) && stateOf(entry) !== 'disabled')
    .map((entry) => describeAction(page, entry));
}
