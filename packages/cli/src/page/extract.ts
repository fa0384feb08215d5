import { hasContract, isControl, toCustomAttribute } from '@cortexui/contract/internal';
import {
  collectForms,
  declaredName,
  formSubmittedBy,
  idOf,
  isAction,
  isNavItem,
  readPlainPage,
  revealedBy,
  screenEntry,
  type Control,
  type Entry,
} from '@cortexui/runtime/internal';
import { audit } from './audit.js';
import { readField } from './fields.js';
import { optionsOfPage, withAllShown, type View } from './view.js';
import { inputsReader } from './parameters.js';
import { customNamesOf, ownButtonsOf, ownId, readAction, readForm, type Reader } from './parts.js';
import type { PageReading, SeenField, SeenScreen } from './reading.js';
import { readRecords } from './records.js';
import { readTables } from './tables.js';

/** Counts the controls with no contract. A list counts as its row that has the most, so the number of rows does not matter. */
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

const nameOf = (screen: Entry | undefined, { records }: Reader) => {
  const name = screen?.contract.screen ?? screen?.contract.id;
  return screen && name && records.mask(name, screen);
};

/** Reads one screen. Each entry that ends up in the contract is added to `used`. */
function readScreen(
  screen: Entry | undefined,
  entries: Entry[],
  reader: Reader,
  used: Set<Entry>,
): SeenScreen {
  const { page, records } = reader;
  const shown = entries.filter((entry) => !entry.hidden);
  const { forms: nodes, loose } = collectForms({ ...page, entries });
  const forms = nodes.map((node) => ({ node, form: readForm(node, reader) }));
  const formIds = new Map(
    forms.map(({ node, form }) => [node.entry.element as Element | undefined, form.id]),
  );
  const ownButtons = new Set(nodes.flatMap(ownButtonsOf));
  const inForms = new Set(nodes.flatMap((node) => node.fields));
  for (const { entry, buttons } of nodes) for (const each of [entry, ...buttons]) used.add(each);

  const readInputs = inputsReader(shown, used);
  // Many operations may share a field.
  const seen = new Map<Control, SeenField>();
  function readFields(fields: Control[]) {
    // A label is no stable name, so a field that has nothing else stays out of the file.
    return fields.filter(declaredName).map((field) => {
      for (const entry of [field.entry, ...field.inputs]) used.add(entry);
      if (!seen.has(field)) seen.set(field, readField(field, reader));
      return seen.get(field) as SeenField;
    });
  }
  const fieldsOf = new Map(
    nodes.map((node) => [node.entry.element as Element | undefined, readFields(node.fields)]),
  );

  return {
    name: nameOf(screen, reader),
    description: screen?.entityId === undefined ? screen?.contract.description : undefined,
    entity: screen?.entity,
    recordIds: screen ? records.idsAt(screen) : [],
    sections: shown.flatMap((entry) =>
      entry.section && entry.section !== records.outerOf(entry)?.section
        ? records.mask(entry.section, entry)
        : [],
    ),
    // The links of a pager come and go with the number of rows. An item with no id goes by its text, where a number is a count.
    navigation: shown
      .filter((entry) => isNavItem(entry) && !isAction(entry) && !entry.element.closest('[data-total-pages]'))
      .flatMap((entry) =>
        ownId(idOf(entry) || undefined, entry, reader).filter((id) => entry.contract.id ?? !/\d/.test(id)),
      ),
    actions: shown
      .filter((entry) => isAction(entry) && !ownButtons.has(entry))
      .map((entry) => {
        const form = formSubmittedBy(entry)?.element;
        const parameters = entry.names.includes('axag-intent')
          ? readInputs([entry], fieldsOf.get(form) ?? []).parameters
          : [];
        return { ...readAction(entry, formIds.get(form), reader), parameters };
      }),
    forms: forms.map(({ node, form }) => ({
      ...form,
      ...readInputs(
        [node.entry, ...ownButtonsOf(node), ...(node.submitter ? [node.submitter] : [])],
        fieldsOf.get(node.entry.element) ?? [],
      ),
    })),
    fields: readFields(loose.filter((field) => !inForms.has(field))),
    tables: readTables(shown, reader),
    controlsWithoutContract: countUncovered(shown, reader),
  };
}

/** Whether the entry starts a screen other than the current one, which neither holds that one nor is a part of it. */
function isOtherScreen({ contract, element, hidden }: Entry, owner: Entry | undefined) {
  if (hidden || element.contains(owner?.element ?? null)) return false;
  if (contract.role) return contract.role === 'screen';
  // As for the runtime, a bare name starts no screen inside one that has the role.
  const isInside = owner?.contract.role === 'screen' && owner.element.contains(element);
  return (
    contract.screen !== undefined &&
    contract.screen !== owner?.contract.screen &&
    !contract.action &&
    !isInside &&
    !isControl(element)
  );
}

/** Reads the contract of a page, in a browser or in jsdom. It operates nothing. */
export function extract(window: View, hasAddress: boolean): PageReading {
  const plain = readPlainPage(window);
  const page = {
    ...plain,
    entries: plain.entries.flatMap((entry) =>
      entry.contract.reveals ? [entry, ...revealedBy(entry)] : entry,
    ),
  };
  const current = screenEntry(page);
  const records = readRecords(page, current);

  // Elements outside every screen, such as a header, belong to the current one. Other screens in the DOM stay apart.
  const owners = new Map<Entry | undefined, Entry | undefined>([[undefined, current]]);
  const screens = new Map<Entry | undefined, Entry[]>([[current, []]]);
  for (const entry of page.entries) {
    const around = owners.get(records.outerOf(entry));
    const isOther = isOtherScreen(entry, around);
    const owner = isOther ? entry : around;
    if (isOther) screens.set(entry, []);
    owners.set(entry, owner);
    screens.get(owner)?.push(entry);
  }

  const registered = optionsOfPage(window).customAttributes ?? [];
  const met = new Set(page.entries.filter((entry) => !entry.hidden).flatMap(customNamesOf));
  return withAllShown(page, (whole) => {
    const reader = { page: whole, records, hasAddress };
    const used = new Set<Entry>();
    return {
      screens: [...screens].map(([screen, entries]) => ({
        ...readScreen(screen, entries, reader, used),
        shownWith: screen === current || screen?.contract.role ? undefined : (nameOf(current, reader) ?? ''),
      })),
      recordIds: [...new Set(page.entries.flatMap(({ entityId }) => entityId ?? []))],
      customAttributes: [...registered, ...met].map(toCustomAttribute),
      omissions: audit(
        page.entries.filter((entry) => !entry.hidden),
        used,
      ),
    };
  });
}
