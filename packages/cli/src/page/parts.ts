import {
  AGENT_ACTIVE,
  attributeKey,
  isAttributeKey,
  PREFIX,
  toAxagIntent,
} from '@cortexui/contract/internal';
import type { Safety } from '@cortexui/runtime';
import {
  attribute,
  containerId,
  defined,
  describeAction,
  describeForm,
  isRevealed,
  type Entry,
  type FormNode,
  type Page,
} from '@cortexui/runtime/internal';
import { maskRoute } from '../format/mask.js';
import { ID, type Form, type Part } from '../format/types.js';
import type { SeenAction, SeenForm, ScanNotes } from './reading.js';
import type { Records } from './records.js';

export interface Reader {
  page: Page;
  records: Records;
  /** Whether the page's own address is known, as it is not for a lone file. */
  hasAddress: boolean;
}

/** React's `useId`, in each of its spellings. */
const GENERATED = /[_:«][rR]_?[\da-zA-Z]*[_:»]/;

const isGenerated = (id: string) => /^(.*-)?[_:«][rR]/.test(id) && GENERATED.test(id);

export function customNamesOf({ names }: Entry): string[] {
  return names.filter(
    (name) => name.startsWith(PREFIX) && name !== AGENT_ACTIVE && !isAttributeKey(attributeKey(name)),
  );
}

/** The id of a form or a table, unless it is one that may change with every render. */
export function stableId(entry: Entry, { records }: Reader): string | undefined {
  const id = containerId(entry);
  return id === undefined || (!entry.contract.id && isGenerated(id)) ? undefined : records.mask(id, entry);
}

/**
 * The id by which a caller can reach an element, if it is the UI's own. In a list, one that does not
 * hold its record's id is made from other data, or from its position. So is one that repeats what its record shows.
 */
export function ownId(id: string | undefined, entry: Entry, { records }: Reader): string[] {
  if (id === undefined || isGenerated(id)) return [];
  const masked = records.mask(id, entry);
  const isPlace = entry.recordIds.length > 0 || (/\d/.test(masked) && entry.element.closest('tr,li'));
  const isData =
    id !== entry.contract.action &&
    ((isPlace && !masked.includes(ID)) || records.quotes([masked], entry).length > 0);
  return isData ? [] : [masked];
}

/** As the runtime's tools name it: `approve-42` on record 42 is `approve`. */
export function operationName(action: string, entry: Entry, { records }: Reader): string {
  let name = records.mask(action, entry);
  while (name.endsWith(`-${ID}`)) name = name.slice(0, -ID.length - 1);
  return name || ID;
}

/** An intent that the author chose. One that the `axag` dialect derived says nothing new. */
function statedIntent(entry: Entry, { records }: Reader): string | undefined {
  const { contract, entity, entityId, recordIds } = entry;
  const intent = attribute(entry, 'axag-intent');
  if (!intent || intent === contract.action) return undefined;
  const derived = toAxagIntent({ action: contract.action, entity, entityId }, recordIds);
  return intent === derived ? undefined : records.mask(intent, entry);
}

/** The runtime's description of an action, a form or a field, without its record's data. */
export function readPart(
  described: Safety & { description?: string },
  entry: Entry,
  { records }: Reader,
): Part & ScanNotes {
  const { sideEffects = [], preconditions = [], postconditions = [] } = described;
  const perRecord = entry.entityId !== undefined;
  return defined({
    section: entry.section && records.mask(entry.section, entry),
    // On a record, a description is likely to be about that record.
    description: perRecord ? undefined : described.description,
    entity: entry.entity,
    perRecord,
    safety: defined({
      actionType: described.actionType,
      risk: described.risk,
      confirmationRequired: described.confirmationRequired,
      approvalRequired: described.approvalRequired,
      approvalRoles: described.approvalRoles,
      requiredRoles: described.requiredRoles,
      scope: described.scope && records.mask(described.scope, entry),
      rateLimit: described.rateLimit,
      idempotent: described.idempotent,
      sideEffects,
      preconditions,
      postconditions,
    }),
    customAttributes: customNamesOf(entry),
    leftOut: perRecord && described.description ? ['description'] : [],
    quotes: records.quotes([...sideEffects, ...preconditions, ...postconditions], entry),
  });
}

export function readAction(
  entry: Entry,
  form: string | undefined,
  reader: Reader,
): Omit<SeenAction, 'parameters'> {
  const action = describeAction(reader.page, entry);
  const part = readPart(action, entry, reader);
  const ids = ownId(entry.contract.id, entry, reader);
  return {
    ...part,
    leftOut: entry.contract.id && !ids[0] ? [...part.leftOut, 'id'] : part.leftOut,
    name: operationName(action.action, entry, reader),
    ids,
    intent: statedIntent(entry, reader),
    isRevealed: isRevealed(entry),
    form,
  };
}

/** Where a browser would send the form, if that is a plain address on the page's own origin. */
function readHttp({ entry, submitter }: FormNode, { records, hasAddress }: Reader): Form['http'] {
  const ask = (name: string) => (submitter && attribute(submitter, `form${name}`)) ?? attribute(entry, name);
  const target = ask('action');
  const method = ask('method')?.toUpperCase() ?? 'GET';
  if (entry.tag !== 'form' || !target || target.startsWith('#') || method === 'DIALOG') return undefined;
  const { baseURI, URL: address } = entry.element.ownerDocument;
  if (!URL.canParse(target, baseURI) || (!hasAddress && !target.startsWith('/'))) return undefined;

  const url = new URL(target, baseURI);
  // A POST is not the same without its query, and a query may hold a token.
  if (url.origin !== new URL(address).origin || (method === 'POST' && url.search)) return undefined;
  const ids = records.idsAt(entry);
  return { method: method === 'POST' ? method : 'GET', path: maskRoute(url.pathname, ids, ids.length > 0) };
}

/** A form's buttons that have the form's own action name. They are recorded as the form, not as separate actions. */
export const ownButtonsOf = ({ entry, submitter, buttons }: FormNode): Entry[] =>
  buttons.filter(({ contract }) => contract.action === (entry.contract.action ?? submitter?.contract.action));

export function readForm(node: FormNode, reader: Reader): Omit<SeenForm, 'fields' | 'parameters'> {
  const { entry, submitter } = node;
  const form = describeForm(reader.page, { ...node, fields: [] });
  const action = form.action === null ? undefined : operationName(form.action, submitter ?? entry, reader);
  const part = readPart(form, entry, reader);
  const id = (entry.form === entry ? stableId(entry, reader) : undefined) ?? action;
  const http = readHttp(node, reader);
  const hasTarget = entry.tag === 'form' && !/^(#|javascript:|$)/i.test(attribute(entry, 'action') ?? '');
  return {
    ...part,
    leftOut: [...part.leftOut, ...(hasTarget && !http ? ['http'] : [])],
    ids: ownButtonsOf(node).flatMap((button) => ownId(button.contract.id, button, reader)),
    id: id ?? 'form',
    isNamed: id !== undefined,
    action,
    intent: statedIntent(entry, reader) ?? (submitter && statedIntent(submitter, reader)),
    entity: entry.entity ?? submitter?.entity,
    customAttributes: [entry, submitter ?? entry].flatMap(customNamesOf),
    http,
  };
}
