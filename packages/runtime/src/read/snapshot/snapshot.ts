import { isRendered, parentOf } from '@cortexui/contract/internal';
import { redactor } from '../secrets.js';
import { defined } from '../../core/defined.js';
import { isNavItem, isTrue, stateOf, type Entry } from '../../dom/entry.js';
import { fieldName, uniqueNames, type FieldNode } from '../fields/collect.js';
import { describeField, fieldLabel } from '../fields/describeField.js';
import { collectForms, describeForm, formAction } from '../forms.js';
import { idOf } from '../../dom/ids.js';
import { isBehindModal, isReachable, type Page } from '../page.js';
import { modalId, screenContext, screenEntry, statuses } from '../screen.js';
import { borrowedText, contentOf, givenName, nameOf, REDACTED, referencedText } from '../../dom/text.js';
import type { Snapshot, SnapshotOptions } from '../../core/types.js';
import { createBudget } from './budget.js';
import { compactAction, compactField, customOf, unlessIdle, unlessObvious } from './compact.js';
import { collectTables, describeTable } from './tables.js';

/** What is left of 16 kB goes to the keys and to `omitted`. */
const DEFAULT_BYTES = 14_000;
const MOST_BYTES = 1_000_000;
const DEFAULT_ROWS = 20;
const DEFAULT_ACTIONS = 100;
const MOST_NOTICES = 10;

const toCount = (value: number | undefined) =>
  value !== undefined && value >= 0 ? Math.floor(value) : undefined;

const headingOf = (entry: Entry) =>
  givenName(entry) ?? borrowedText(entry, [entry.element.querySelector('h1,h2,h3')]);

function describeModal(page: Page): Snapshot['modal'] {
  const { modal } = page;
  const id = modalId(page);
  if (!modal || !id) return undefined;
  if (modal.hidden) return { id, label: 'A dialog for the user. Wait until it closes.' };
  const text =
    referencedText(modal, 'aria-describedby') ??
    contentOf(modal, (child) => child.matches('button,form,table,h1,h2,h3'));
  return { id, label: headingOf(modal) ?? '', text: text || undefined };
}

/** A note is hidden from people, so it counts wherever the element around it is shown. */
function isNote(entry: Entry) {
  return isTrue(entry, 'data-agent-visible') && isRendered(parentOf(entry.element) ?? entry.element);
}

function describeValue(entry: Entry) {
  const { value = '', label } = entry.contract;
  const term = entry.element.closest('dd')?.previousElementSibling ?? null;
  const text = contentOf(entry);
  return {
    label: label ?? borrowedText(entry, [term]),
    value: entry.sensitive ? REDACTED : value,
    text: unlessObvious(text, entry.sensitive ? text : value),
  };
}

export function snapshot(page: Page, options: SnapshotOptions): Snapshot {
  const offset = toCount(options.offset) ?? 0;
  const limit = toCount(options.limit);
  const section = options.section?.trim() || undefined;
  const query = String(options.query ?? '')
    .trim()
    .toLowerCase();
  const budget = createBudget(limit === undefined ? DEFAULT_BYTES : MOST_BYTES, redactor(page));
  const { list, omitted } = budget;

  // A query sees only what a snapshot would show, so it cannot be used to probe for a secret.
  const matches = query ? (text: string) => budget.redact(text).toLowerCase().includes(query) : undefined;
  const isWanted = (entry: Entry, texts: () => (string | undefined)[]) =>
    (!section || isInSection(entry)) && (!matches || texts().some((text) => text && matches(text)));
  const regions = section
    ? page.entries.filter((entry) => entry.section === section && entry.contract.role !== 'action')
    : [];
  const inSection = new Set<Element | null>(regions.map(({ element }) => element));
  function isInSection({ element, section: nearest }: Entry) {
    let above: Element | null = element;
    while (above && !inSection.has(above)) above = above.parentElement;
    return nearest === section || above !== null;
  }
  const entries = page.entries.filter(
    (entry) => !entry.hidden && !isBehindModal(page, entry) && (!section || isInSection(entry)),
  );
  const outsideRows = entries.filter((entry) => !entry.row);

  const context = screenContext(page);
  const screen = screenEntry(page);
  if (section && !context.sections.includes(section))
    omitted.push('There is no such section: see "sections".');
  const head = budget.spend({
    screen: context.screen,
    title: screen && headingOf(screen),
    entity: context.entity ?? undefined,
    entityId: context.entityId ?? undefined,
    modal: describeModal(page),
  });

  const fieldsOf = (nodes: FieldNode[]) => {
    const isUnique = uniqueNames(nodes);
    return list('fields', nodes, (node) =>
      compactField(describeField(node, page.session), isUnique(node), omitted),
    );
  };
  const { forms, loose } = collectForms(page);
  const { tables, actions: unbound } = collectTables(page, entries);
  const actions = unbound.filter(
    (entry) =>
      !isNavItem(entry) &&
      isReachable(page, entry) &&
      isWanted(entry, () => [idOf(entry), entry.contract.action, nameOf(entry), entry.entityId]),
  );

  const body = {
    sections: budget.list('sections', context.sections, (name) => ({ name }))?.map(({ name }) => name),
    statuses: list('statuses', statuses(page), ({ entry, message }) => ({
      id: entry.contract.id,
      state: unlessIdle(entry.contract.state),
      message,
    })),
    notes: list(
      'notes',
      entries.filter((entry) => isNote(entry)),
      (entry) => contentOf(entry),
    ),
    values: list(
      'values',
      outsideRows.filter(
        (entry) =>
          entry.contract.value !== undefined &&
          !entry.field &&
          isReachable(page, entry) &&
          isWanted(entry, () => Object.values(describeValue(entry))),
      ),
      describeValue,
    ),
    navigation: list(
      'navigation items',
      outsideRows.filter(
        (entry) =>
          isNavItem(entry) &&
          isReachable(page, entry) &&
          stateOf(entry) !== 'disabled' &&
          isWanted(entry, () => [idOf(entry), nameOf(entry)]),
      ),
      (entry) => ({
        id: idOf(entry),
        label: unlessObvious(nameOf(entry), idOf(entry)),
        entityId: entry.entityId === context.entityId ? undefined : entry.entityId,
        current: stateOf(entry) === 'selected' || undefined,
      }),
    ),
    forms: list(
      'forms',
      forms.filter(
        (form) =>
          form.isReachable &&
          isWanted(form.entry, () => [form.id, formAction(form), ...form.fields.map(fieldLabel)]),
      ),
      (form) => {
        const {
          fields: _fields,
          submitAction: _submitAction,
          ...full
        } = describeForm(page, { ...form, fields: [] });
        const { id, action, state, description, confirmationRequired, entityId } = full;
        const record = entityId === context.entityId ? undefined : entityId;
        return {
          id,
          action: action ?? undefined,
          state: unlessIdle(state),
          entityId: record,
          description,
          confirmationRequired,
          ...customOf(full),
          fields: fieldsOf(form.fields) ?? [],
        };
      },
    ),
    fields: fieldsOf(
      loose.filter((field) =>
        isWanted(field.entry, () => [fieldName(field), fieldLabel(field), field.entry.entityId]),
      ),
    ),
    actions: budget.fit(actions.slice(offset, offset + (limit ?? DEFAULT_ACTIONS)), (entry) =>
      compactAction(page, entry, context.entityId),
    ),
    tables: list('tables', tables, (table) =>
      describeTable(page, table, { matches, offset, limit: limit ?? DEFAULT_ROWS }, budget),
    ),
  };

  const end = offset + body.actions.length;
  if (end < actions.length)
    omitted.push(`${actions.length - end} more actions: pass offset ${end}, or a query.`);
  if (omitted.length > MOST_NOTICES)
    omitted.splice(MOST_NOTICES, Infinity, 'And more: narrow with section or query.');
  return defined({
    ...head,
    ...body,
    actions: body.actions.length > 0 ? body.actions : undefined,
    omitted: omitted.length > 0 ? omitted : undefined,
  });
}
