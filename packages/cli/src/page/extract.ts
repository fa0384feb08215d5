import { hasContract, isControl, toCustomAttribute } from '@cortexui/contract/internal';
import {
  collectForms,
  declaredName,
  formSubmittedBy,
  isAction,
  readPlainPage,
  screenEntry,
  type Entry,
} from '@cortexui/runtime/internal';
import { readField } from './fields.js';
import { optionsOfPage, withAllShown, type View } from './view.js';
import { customNamesOf, readAction, readForm, type Reader } from './parts.js';
import type { PageReading, SeenScreen } from './reading.js';
import { readRecords } from './records.js';
import { readTables } from './tables.js';

/** Counts those of a list once: as many as its fullest item has. */
function countUncovered(entries: Entry[], { records }: Reader): number {
  const perItem = new Map<Element | undefined, number>();
  for (const entry of entries) {
    if (!isControl(entry.element) || hasContract(entry.element)) continue;
    let item = entry.row;
    for (let above: Entry | undefined = entry; !item && above?.recordIds.length;) {
      const outer = records.outerOf(above);
      if (outer?.recordIds.length !== above.recordIds.length) item = above;
      above = outer;
    }
    perItem.set(item?.element, (perItem.get(item?.element) ?? 0) + 1);
  }
  const perList = new Map<Element | null | undefined, number>();
  for (const [item, count] of perItem) {
    const list = item?.parentElement;
    perList.set(list, Math.max(perList.get(list) ?? 0, count));
  }
  return [...perList.values()].reduce((sum, count) => sum + count, 0);
}

function readScreen(screen: Entry | undefined, entries: Entry[], reader: Reader): SeenScreen {
  const { page, records } = reader;
  const { forms: nodes, loose } = collectForms({ ...page, entries });
  const forms = nodes.map((node) => ({ node, form: readForm(node, reader) }));
  const formIds = new Map(
    forms.map(({ node, form }) => [node.entry.element as Element | undefined, form.id]),
  );
  // The button that bears a form's name is that form, and no second operation.
  const ownButtons = new Set(
    nodes.flatMap(({ entry, submitter, buttons }) =>
      buttons.filter(
        ({ contract }) => contract.action === (entry.contract.action ?? submitter?.contract.action),
      ),
    ),
  );
  const parameters = new Set(nodes.flatMap((node) => node.fields));
  const shown = entries.filter((entry) => !entry.hidden);
  const name = screen?.contract.screen ?? screen?.contract.id;

  // A label is no stable name, so a field that has nothing else stays out of the file.
  return {
    name: screen && name && records.mask(name, screen),
    description: screen?.entityId === undefined ? screen?.contract.description : undefined,
    entity: screen?.entity,
    recordIds: screen ? records.idsAt(screen) : [],
    sections: shown.flatMap((entry) =>
      entry.section && entry.section !== records.outerOf(entry)?.section
        ? records.mask(entry.section, entry)
        : [],
    ),
    actions: shown
      .filter((entry) => isAction(entry) && !ownButtons.has(entry))
      .map((entry) => readAction(entry, formIds.get(formSubmittedBy(entry)?.element), reader)),
    forms: forms.map(({ node, form }) => ({
      ...form,
      fields: node.fields.filter(declaredName).map((field) => readField(field, reader)),
    })),
    fields: loose
      .filter((field) => declaredName(field) && !parameters.has(field))
      .map((field) => readField(field, reader)),
    tables: readTables(shown, reader),
    controlsWithoutContract: countUncovered(shown, reader),
  };
}

/** Reads the contract of a page, in a browser or in jsdom. It operates nothing. */
export function extract(window: View, hasAddress: boolean): PageReading {
  const page = readPlainPage(window);
  const current = screenEntry(page);
  const records = readRecords(page, current);

  // What lies around the current screen is a part of it. A screen that waits beside it is another.
  const owners = new Map<Entry | undefined, Entry | undefined>([[undefined, current]]);
  const screens = new Map<Entry | undefined, Entry[]>([[current, []]]);
  for (const entry of page.entries) {
    const isOther =
      entry.contract.role === 'screen' && !entry.hidden && !entry.element.contains(current?.element ?? null);
    const owner = isOther ? entry : owners.get(records.outerOf(entry));
    if (isOther) screens.set(entry, []);
    owners.set(entry, owner);
    screens.get(owner)?.push(entry);
  }

  const registered = optionsOfPage(window).customAttributes ?? [];
  const met = new Set(page.entries.filter((entry) => !entry.hidden).flatMap(customNamesOf));
  return withAllShown(page, (whole) => ({
    screens: [...screens].map(([screen, entries]) =>
      readScreen(screen, entries, { page: whole, records, hasAddress }),
    ),
    recordIds: [...new Set(page.entries.flatMap(({ entityId }) => entityId ?? []))],
    customAttributes: [...registered, ...met].map(toCustomAttribute),
  }));
}
