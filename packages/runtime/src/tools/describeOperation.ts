import { withoutRecordId } from '@cortexui/contract/internal';
import { clip } from '../core/bounds.js';
import { defined } from '../core/defined.js';
import type { Action, FormSchema, Snapshot } from '../core/types.js';
import { unlessObvious } from '../read/snapshot/compact.js';
import { addSentence } from './fieldSchema.js';
import type { ToolSpec } from './tool.js';

/** A form or an action. */
export type Operation = Pick<FormSchema, 'id'> &
  Partial<
    Pick<
      FormSchema,
      'action' | 'entity' | 'entityId' | 'description' | 'actionType' | 'confirmationRequired'
    > &
      Pick<Action, 'label'>
  >;

/** The operations of one name, such as the same button on each row. */
export type Twins<Item = Operation> = [Item, ...Item[]];

export const nameOf = ({ action, id, entityId }: Operation): string =>
  withoutRecordId(action ?? id, entityId);

const inWords = (name: string) =>
  name
    .replace(/([a-z\d])([A-Z])|[-_.]+/g, '$1 $2')
    .trim()
    .toLowerCase()
    .replace(/^./, (letter) => letter.toUpperCase());

/**
 * The page's own words for an operation, unless they may hold a record's text: a model trusts a tool's description.
 * On records, that takes a text that is the same on several rows of a table, and has nothing from their cells.
 */
function safeText(key: 'label' | 'description', twins: Twins, { tables = [] }: Snapshot): string | undefined {
  const text = twins[0][key];
  const records = new Set(twins.map(({ entityId }) => entityId));
  if (!text || twins.some((twin) => twin[key] !== text)) return undefined;
  if (records.size === 1) return records.has(undefined) ? text : undefined;
  const cells = tables.flatMap(({ rows }) => rows.flatMap((row) => (records.has(row.id) ? row.cells : [])));
  // The start of a cell is enough, since a long one is cut.
  const hasCell = cells.some((cell) => cell.length > 2 && text.includes(cell.slice(0, 20)));
  return cells.length > 0 && !hasCell ? text : undefined;
}

/** What the tools of forms and of actions share. `screen` has the first rows of each table. */
export function describeOperation(
  twins: Twins,
  screen: Snapshot,
  note?: string,
): Required<Pick<ToolSpec, 'required'>> & Omit<ToolSpec, 'plan'> {
  const [{ entity = 'record', actionType }] = twins;
  const name = nameOf(twins[0]);
  const hasRecords = twins.some(({ entityId }) => entityId !== undefined);
  const needsRecord = twins.every(({ entityId }) => entityId !== undefined && entityId !== screen.entityId);
  const needsPerson = twins.some((twin) => twin.confirmationRequired);
  const label = unlessObvious(safeText('label', twins, screen) ?? '', name);
  const what =
    safeText('description', twins, screen) ?? [inWords(name), label && `("${label}")`].join(' ').trim();
  const sentences = [
    note,
    needsRecord ? `entityId is the id of the ${entity}.` : hasRecords && `It acts on this ${entity}.`,
    needsPerson && 'Asks the user first.',
  ];
  return {
    name,
    description: sentences.reduce(addSentence, clip(what)),
    properties: hasRecords ? { entityId: { type: 'string' } } : {},
    required: needsRecord ? ['entityId'] : [],
    hints: defined({
      readOnlyHint: (actionType === 'read' && !needsPerson) || undefined,
      consequentialHint: needsPerson || undefined,
    }),
    isHarmless: !needsPerson && /^(read|navigate|create)$/.test(actionType ?? ''),
  };
}
