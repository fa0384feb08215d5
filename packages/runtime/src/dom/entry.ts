import type { Contract, State } from '@cortexui/contract';
import {
  findUp,
  inherit,
  layoutOf,
  needsPerson,
  parentOf,
  readAttributes,
  type Inherited,
} from '@cortexui/contract/internal';
import { withBorrowed } from './borrowed.js';

/** What an element inherits from the elements around it. */
export interface Context extends Inherited {
  /** The ids of the repeating records, outermost first. */
  recordIds: readonly string[];
  /** Under `data-ai-hidden`: it does not exist for agents. */
  hidden?: boolean | undefined;
  /** Under `aria-hidden` or `inert`: it exists, but nobody can use it. */
  inert?: boolean | undefined;
  disabled?: boolean | undefined;
  /** On or inside an element with a native `disabled`. Matching `:disabled` is slow, so it is done only here. */
  mayBeDisabled?: boolean | undefined;
  sensitive?: boolean | undefined;
  /** Inside a guarded control, which a click here would reach as it bubbles. */
  guarded?: boolean | undefined;
  /** Likewise, inside a control that needs approval. */
  needsApproval?: boolean | undefined;
  /** The page's labels by the id that they are for, when the whole page is read. */
  labels?: Map<string, Element[]> | undefined;
  modal?: Entry | undefined;
  form?: Entry | undefined;
  field?: Entry | undefined;
  table?: Entry | undefined;
  row?: Entry | undefined;
}

/** An element as one read found it. For a container, `modal`, `form`, `field`, `table` or `row` is itself. */
export interface Entry extends Context {
  element: Element;
  tag: string;
  contract: Contract;
  /** The names of its other attributes. Searching these is much faster than asking the element. */
  names: readonly string[];
  /** Content, a row or an action, with no ARIA state and in no form. Most of a long page is, and needs few checks. */
  isOrdinary: boolean;
  /** It has no annotation: its contract was worked out by `discover`. */
  discovered?: boolean | undefined;
  /** The row or the card that shows the discovered record which it belongs to. */
  holder?: Element | undefined;
}

const CHOSEN = ['aria-selected', 'aria-pressed', 'aria-checked'];

const SPECIAL = new Set(['form', 'table', 'dialog', 'input', 'select', 'textarea']);

export const ROOT: Context = { recordIds: [] };

export function attribute({ element, names }: Entry, name: string): string | undefined {
  return (names.includes(name) && element.getAttribute(name)?.trim()) || undefined;
}

/** An attribute whose value is a keyword, in any letter case. */
export const keyword = (entry: Entry, name: string): string | undefined =>
  attribute(entry, name)?.toLowerCase();

export const isTrue = (entry: Entry, name: string): boolean => keyword(entry, name) === 'true';

export const isInput = ({ tag }: Entry): boolean => tag === 'input' || tag === 'select' || tag === 'textarea';

export const isAction = (entry: Entry): boolean =>
  entry.contract.action !== undefined && entry.form !== entry;

export const isNavItem = (entry: Entry): boolean => entry.contract.role === 'nav-item';

/** Whether a click on the element can do something that the contract names. */
export const isOperable = (entry: Entry): boolean =>
  isAction(entry) || isNavItem(entry) || isInput(entry) || entry.field === entry;

/** Whether an element is in an entry's, through shadow roots and slots too. */
export const contains = (outer: Entry, element: Element | null): boolean =>
  findUp(element, (above) => above === outer.element) !== null;

export function isNativeModal({ element, tag }: Entry): boolean {
  return tag === 'dialog' && 'showModal' in element && element.matches(':modal');
}

/** Notes the states that an element passes on, and whether it is a modal, a form, a field, a table or a row. */
function classify(entry: Entry, outer: Context) {
  const { tag, names, contract } = entry;
  const { role } = contract;
  // A native modal is usable even inside an inert element.
  const isOnTop = isNativeModal(entry);
  if (isOnTop) entry.inert = false;
  if (names.includes('inert') || isTrue(entry, 'aria-hidden')) entry.inert = true;
  if (isTrue(entry, 'aria-disabled')) entry.disabled = true;
  if (names.includes('disabled')) entry.mayBeDisabled = true;

  const ariaRole = keyword(entry, 'role');
  if (tag === 'form' || role === 'form') {
    // A wrapper that carries the contract and the plain `form` in it are one form.
    const isPlain = Object.keys(contract).every((key) => key === 'state' || key === 'result');
    if (!outer.form || outer.form.tag === 'form' || !isPlain) entry.form = entry;
  } else if (tag === 'table' || role === 'table') {
    // A wrapper that carries the contract and the `table` in it are one table.
    if (role || !outer.table || outer.row) entry.table = entry;
    entry.row = undefined;
  } else if (tag === 'tr' || ariaRole === 'row') entry.row = entry;
  else if ((role === 'field' || contract.fieldType) && !isInput(entry)) entry.field = entry;

  if (isTrue(entry, 'aria-modal') || isOnTop || (role === 'modal' && !names.includes('aria-modal'))) {
    entry.modal = entry;
  }
}

/** Reads one element, given what it inherits. */
export function enter(element: Element, outer: Context, tag = element.localName): Entry {
  const layout = layoutOf(element.getAttributeNames());
  const names = layout.others;
  const own = readAttributes(element, layout);
  const contract = layout.isOrdinary ? own : withBorrowed(own, element, tag, names);
  const { role } = contract;
  const { entity, entityId, section, scope, requiredRoles } = inherit(contract, outer);
  const isRegion =
    role === 'screen' || role === 'section' || (!contract.action && (contract.screen ?? contract.section));
  const repeats = entityId !== undefined && entityId !== outer.entityId && !isRegion;
  const isOrdinary =
    layout.isOrdinary &&
    !outer.form &&
    (role === undefined || role === 'action') &&
    !(contract.screen ?? contract.fieldType ?? contract.reveals) &&
    !SPECIAL.has(tag);

  // Every key is written out, so that all entries share one shape and stay fast to read.
  const entry: Entry = {
    element,
    tag,
    contract,
    names,
    isOrdinary,
    entity,
    entityId,
    section,
    scope,
    requiredRoles,
    recordIds: repeats ? [...outer.recordIds, entityId] : outer.recordIds,
    hidden: outer.hidden || contract.hidden,
    inert: outer.inert,
    disabled: outer.disabled,
    mayBeDisabled: outer.mayBeDisabled,
    sensitive: outer.sensitive || contract.sensitive,
    guarded: outer.guarded,
    needsApproval: outer.needsApproval,
    labels: outer.labels,
    modal: outer.modal,
    form: outer.form,
    field: outer.field,
    table: outer.table,
    row: outer.row,
  };

  if (!isOrdinary) classify(entry, outer);
  else if (tag === 'tr') entry.row = entry;
  if (isOperable(entry)) {
    // The guard of a wrapper's button does not cover the fields beside that button.
    entry.guarded ||= needsPerson(own);
    entry.needsApproval ||= own.approvalRequired;
  }
  return entry;
}

/** The contract that guards an element: its own, and what it takes from around it. */
export function guardOf(entry: Entry): Contract {
  const { contract, guarded, needsApproval, requiredRoles } = entry;
  return {
    ...contract,
    requiredRoles,
    confirmationRequired: guarded || contract.confirmationRequired,
    ...(needsApproval && { approvalRequired: true }),
  };
}

/** Reads one element without reading the page. */
export function entryAt(element: Element): Entry {
  const parent = parentOf(element);
  return enter(element, parent ? entryAt(parent) : ROOT);
}

/** The declared state, corrected by what the element itself says. */
export function stateOf(entry: Entry): State {
  const { state } = entry.contract;
  if (state === 'loading' || (!entry.isOrdinary && isTrue(entry, 'aria-busy'))) return 'loading';
  if (entry.disabled || (entry.mayBeDisabled && entry.element.matches(':disabled,[disabled]')))
    return 'disabled';
  if (state && state !== 'idle') return state;
  if (entry.isOrdinary) return 'idle';
  if (isTrue(entry, 'aria-expanded')) return 'expanded';
  const isCurrent = (keyword(entry, 'aria-current') ?? 'false') !== 'false';
  return isCurrent || CHOSEN.some((name) => isTrue(entry, name)) ? 'selected' : 'idle';
}

const special = /* @__PURE__ */ new WeakMap<Entry[], Entry[]>();

/** The entries that are not ordinary. Only these can be a screen, a modal, a status, a note or a part of a form. */
export function specialIn(entries: Entry[]): Entry[] {
  const found = special.get(entries) ?? entries.filter((entry) => !entry.isOrdinary);
  special.set(entries, found);
  return found;
}
