import { isRendered, parentOf } from '@cortexui/contract/internal';
import { defined } from '../../core/defined.js';
import type { Snapshot, SnapshotOptions } from '../../core/types.js';
import { isNavItem, isTrue, specialIn, stateOf, type Entry } from '../../dom/entry.js';
import { idOf } from '../../dom/ids.js';
import { borrowedText, contentOf, nameOf, REDACTED } from '../../dom/text.js';
import { collectForms } from '../forms.js';
import { isBehindModal, isReachable, type Page } from '../page.js';
import { withRevealed } from '../revealed.js';
import { screenContext, screenEntry } from '../screen.js';
import { statuses } from '../statuses.js';
import { unannotatedControls } from '../unannotated.js';
import { compactAction, unlessIdle, unlessObvious } from './compact.js';
import { describeForms } from './forms.js';
import { describeModal, headingOf, isInModalText } from './modal.js';
import { tellOfMoreRows } from './moreRows.js';
import { tellOfTheRest } from './notices.js';
import { describeProse, rootsOf } from './prose.js';
import { SHORT_TEXT, toRequest } from './request.js';
import { describeTable } from './rows.js';
import { collectTables } from './tables.js';
import { trim } from './trim.js';
import { createTextReaders } from './wording.js';

const DEFAULT_ACTIONS = 100;
const MOST_NOTICES = 10;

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
  const request = toRequest(page, options);
  const { budget, isForModel, withText, section, offset, limit, isInSection, isWanted } = request;
  const { list, omitted } = budget;
  const isInScope = (entry: Entry) => !entry.hidden && !isBehindModal(page, entry) && isInSection(entry);
  const entries = withRevealed(page, page.entries.filter(isInScope));

  const context = screenContext(page);
  const screen = screenEntry(page);
  if (section && !context.sections.includes(section))
    omitted.push('There is no such section: see "sections".');
  const modal = describeModal(page);
  // Prose gives a long text whole.
  if (withText && modal?.text && modal.text.length > SHORT_TEXT) delete modal.text;
  const head = budget.spend({
    screen: context.screen,
    title: screen && headingOf(screen),
    entity: context.entity ?? undefined,
    entityId: context.entityId ?? undefined,
    modal,
  });

  const found = collectForms(page);
  const fields = [...found.loose, ...found.forms.flatMap((form) => form.fields)];
  const messages = statuses(page);
  const { tables, actions: unbound } = collectTables(page, entries, withText);
  const more = tellOfMoreRows(request, tables, unbound, found.forms, fields);
  const unannotated = isForModel ? unannotatedControls(page, found.forms, fields) : new Map<Entry, string>();
  const texts = [head.title, head.modal?.label, ...unbound.map(({ contract }) => contract.disabledReason)];
  const readers = withText
    ? createTextReaders(request, { tables, fields, statuses: messages, unannotated, texts })
    : undefined;

  // A list's record shows its own values and links, so they are not listed again.
  const records = tables.flatMap(({ kind, rows }) => (kind === 'list' ? rows : []));
  const inList = new Set(records.map(({ entry }) => entry.recordIds));
  const rowActions = new Set(records.flatMap((row) => row.actions));
  const outsideRows = entries.filter((entry) => !entry.row);
  const actions = unbound.filter(
    (entry) =>
      !isNavItem(entry) &&
      isReachable(page, entry) &&
      isWanted(entry, () => [idOf(entry), entry.contract.action, nameOf(entry), entry.entityId]),
  );

  const unpaged = {
    sections: list('sections', context.sections, (name) => ({ name }))?.map(({ name }) => name),
    statuses: list('statuses', messages, ({ entry, message }) => ({
      id: entry.contract.id,
      state: unlessIdle(entry.contract.state),
      message,
    })),
    notes: list('notes', specialIn(page.entries).filter(isNote).filter(isInScope), (entry) =>
      contentOf(entry),
    ),
    values: list(
      'values',
      outsideRows.filter(
        (entry) =>
          entry.contract.value !== undefined &&
          !entry.field &&
          !inList.has(entry.recordIds) &&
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
          !rowActions.has(entry) &&
          isReachable(page, entry) &&
          stateOf(entry) !== 'disabled' &&
          isWanted(entry, () => [idOf(entry), nameOf(entry)]),
      ),
      (entry) => ({
        id: idOf(entry),
        label: unlessObvious(nameOf(entry), idOf(entry)),
        entityId: entry.entityId === context.entityId ? undefined : entry.entityId,
        current: stateOf(entry) === 'selected' || undefined,
        discovered: entry.discovered,
      }),
    ),
    ...describeForms(request, found, more.searches, context.entityId),
  };
  const shownActions = budget.fit(actions.slice(offset, offset + (limit ?? DEFAULT_ACTIONS)), (entry) =>
    compactAction(page, entry, context.entityId),
  );
  const shownTables = list('tables', tables, (table) => describeTable(request, table, readers?.readRecord));
  const lines = (readers ? rootsOf(request, entries).flatMap(readers.readProse) : []).filter(
    (line) => !isInModalText(line, page, head.modal?.text),
  );
  const text = isForModel ? describeProse(request, lines, screen) : undefined;

  const end = offset + shownActions.length;
  if (end < actions.length)
    omitted.push(`${actions.length - end} more actions: pass offset ${end}, or a query.`);
  omitted.push(...more.notices);
  if (isForModel) tellOfTheRest(request, entries, unannotated);
  if (omitted.length > MOST_NOTICES)
    omitted.splice(MOST_NOTICES, Infinity, 'And more: narrow with section or query.');

  const whole = defined({
    ...head,
    ...unpaged,
    actions: shownActions[0] && shownActions,
    tables: shownTables,
    text,
    omitted: omitted.length > 0 ? omitted : undefined,
  });
  if (!isForModel) return whole;
  const short = trim(whole);
  // A model that asks for a later page has read the first.
  if (offset) for (const key in unpaged) delete short[key as keyof typeof unpaged];
  return short;
}
