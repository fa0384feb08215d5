import {
  attribute,
  isAction,
  isInput,
  isNavItem,
  isTrue,
  keyword,
  stateOf,
  type Entry,
} from '../../dom/entry.js';
import { contentOf, nameOf, REDACTED, textOf } from '../../dom/text.js';
import type { Control } from '../../widgets/control.js';
import { describeField } from '../fields.js';
import { plainWording } from './unoperable.js';
import { SPEAKS_FOR_ITSELF } from './compact.js';
import { linesOf, type Line, type Wording, type Wordings } from './lines.js';
import { SHORT_TEXT, type Request } from './request.js';
import type { RecordReader } from './rows.js';
import type { Table } from './tables.js';

/** What the rest of a snapshot says, which its prose does not say again. */
export interface Said {
  tables: Table[];
  fields: Control[];
  statuses: { entry: Entry; message: string }[];
  /** The kind of each control that has no annotation. */
  unannotated: Map<Entry, string>;
  /** Further texts, such as the title. */
  texts: (string | undefined)[];
}

const SKIP: Wording = { instead: '' };
/** A caption this short only abbreviates its action's name. */
const SHORT_CAPTION = 30;

const recordOf = ({ entity = 'id', entityId }: Entry) => ` (${entity} ${entityId}) `;

/** Makes the readers of the page's prose and of a listed record's own text. */
export function createTextReaders(
  { page, budget: { redact } }: Request,
  said: Said,
): { readProse: (root: Entry) => Line[]; readRecord: RecordReader } {
  const kinds = new Map([...said.unannotated].map(([{ element }, kind]) => [element, kind]));
  const listed = new Map<Element, Wording>();
  for (const { entry, message } of said.statuses)
    if (message.length <= SHORT_TEXT) listed.set(entry.element, SKIP);
  for (const { id, head, rows, kind } of said.tables) {
    for (const row of rows) listed.set(row.entry.element, SKIP);
    if (head) listed.set(head.element, kind ? { instead: `[see tables: ${id}]` } : SKIP);
  }

  /** The texts that only repeat a field, inside its form or its wrapper; and those that do anywhere. */
  const ofFields = new Set<unknown>();
  const anywhere = new Set(said.texts);
  for (const node of said.fields) {
    if (node.entry.row) continue;
    const { label, value, options = [], description, error } = describeField(node, page);
    for (const text of [label, value, REDACTED, ...options.map((option) => option.label)])
      ofFields.add(redact(text));
    anywhere.add(redact(description)).add(redact(error));
  }
  const isNew = ({ text, entry }: Line) =>
    text.length > SHORT_TEXT || !(anywhere.has(text) || ((entry.form ?? entry.field) && ofFields.has(text)));

  const anyWording: Wordings = (entry) => {
    const { element, tag } = entry;
    const kind = kinds.get(element);
    const isFieldPart =
      tag === 'label' || tag === 'legend'
        ? ofFields.has(textOf(element))
        : keyword(entry, 'role') === 'listbox' ||
          entry.names.includes('contenteditable') ||
          isInput(entry) ||
          ((entry.field ?? entry.form) && tag === 'button' && !isAction(entry));
    return isFieldPart && !kind ? SKIP : plainWording(entry, kind, page);
  };

  // Prose walks the page anew, and so would not know what `discover` has named.
  const discovered = new Map(
    page.entries.flatMap((entry) => (entry.discovered ? [[entry.element, entry]] : [])),
  );
  const proseWording: Wordings = (entry, outer) => {
    const { element, contract } = entry;
    const control = discovered.get(element) ?? entry;
    const known = listed.get(element);
    if (known) return known;
    if (isAction(control) || (isNavItem(control) && stateOf(entry) !== 'disabled')) {
      const text = contentOf(entry);
      if (text.length > SHORT_TEXT || (text.length > SHORT_CAPTION && !nameOf(entry).includes(text)))
        return undefined;
      if (entry.tag === 'a') return { isSaid: true };
      // Where only its buttons name a record, the text around them needs the id.
      return entry.entityId !== outer.entityId && outer.tag === 'li' ? { instead: recordOf(entry) } : SKIP;
    }
    if (isTrue(entry, 'data-agent-visible') && contentOf(entry).length <= SHORT_TEXT) return SKIP;
    if (contract.value !== undefined && !entry.field && !entry.row && contentOf(entry).length <= SHORT_TEXT)
      return { isSaid: true };
    return anyWording(entry, outer);
  };

  const readRecord: RecordReader = (record, skipped) => {
    const wordingOf: Wordings = (entry, outer) => {
      const { element, contract } = entry;
      if (skipped.has(element)) return SKIP;
      if (entry.row && listed.has(element)) return listed.get(element);
      if (entry !== record && contract.value && !entry.field) {
        const text = contentOf(entry);
        if (SPEAKS_FOR_ITSELF.test(contract.value) && text.length <= SHORT_CAPTION)
          return { instead: contract.value };
        return text.toLowerCase() === contract.value.toLowerCase()
          ? undefined
          : { after: ` (${contract.value})` };
      }
      if (entry.entityId !== outer.entityId && entry.entityId !== undefined)
        return { before: recordOf(entry) };
      return anyWording(entry, outer);
    };
    const texts = linesOf(record, wordingOf, redact)
      .filter(isNew)
      .map(({ text }) => text);
    const label = record.contract.label ?? attribute(record, 'aria-label');
    return label && !record.sensitive && !texts.includes(label) ? [label, ...texts] : texts;
  };

  return { readProse: (root) => linesOf(root, proseWording, redact).filter(isNew), readRecord };
}
