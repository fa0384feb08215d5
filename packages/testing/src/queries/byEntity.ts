import { parentOf, readInherited } from '@cortexui/contract/internal';
import { buildQueries } from '@testing-library/dom';
import { listFound, quote, search } from './search.js';

type Arguments = [entity: string, entityId?: string | number];

function describe(entity: string | undefined, entityId: string | number | undefined) {
  return entityId === undefined ? quote(entity) : `${quote(entity)} with the id ${quote(entityId)}`;
}

/** The records' own elements, not the controls that inherit from them. */
function findRecords(container: Element | null) {
  const all = search(container, ({ entity, entityId }) => entity ?? entityId).flatMap((match) => {
    const { entity, entityId } = readInherited(match.element);
    const parent = parentOf(match.element);
    const outer = readInherited(parent);
    const isRepeat = outer.entity === entity && outer.entityId === entityId;
    if (isRepeat && parent !== container) return [];
    const { action, role } = match.contract;
    const isControl = Boolean(action) || role === 'field' || role === 'form';
    return { element: match.element, entity, entityId, isControl, name: describe(entity, entityId) };
  });
  // A control in a portal lies outside its record's container.
  const contained = new Set(all.filter(({ isControl }) => !isControl).map(({ name }) => name));
  return all.filter(({ isControl, name }) => !isControl || !contained.has(name));
}

function find(container: Element | null, ...[entity, entityId]: Arguments) {
  const ofType = findRecords(container).filter((record) => record.entity === entity);
  if (entityId !== undefined) return ofType.filter((record) => record.entityId === String(entityId));
  // A table that names only the type is not one of its own records.
  const identified = ofType.filter((record) => record.entityId !== undefined);
  return identified.length > 0 ? identified : ofType;
}

const namesOf = (records: { name: string }[]) => records.map(({ name }) => name);

/** The outermost element of every record of this type, and of this id if one is given, or an empty list. */
export function queryAllByEntity(container: HTMLElement, ...args: Arguments): HTMLElement[] {
  return find(container, ...args).map(({ element }) => element);
}

const queries = /* @__PURE__ */ buildQueries<Arguments>(
  queryAllByEntity,
  (container, entity, entityId) =>
    `Found several elements for the record ${describe(entity, entityId)}.\n` +
    `${listFound('They are', namesOf(find(container, entity, entityId)))}\n` +
    `${entityId === undefined ? 'Pass the record id' : 'Search a smaller container'}, or use getAllByEntity.`,
  (container, entity, entityId) =>
    `Found no record ${describe(entity, entityId)}.\n` +
    `${listFound('Records here', namesOf(findRecords(container)))}\n` +
    'Use one of those, search document.body for one in a portal, or wait with findByEntity.',
);

/** The one matching record element, or `null`. Throws if there are several. */
export const queryByEntity = queries[0];
/** Every matching record element. Throws if there is none. */
export const getAllByEntity = queries[1];
/** The one matching record element. Throws if there is none, or several. */
export const getByEntity = queries[2];
/** Waits for at least one matching record element, and gives them all. */
export const findAllByEntity = queries[3];
/** Waits for exactly one matching record element. */
export const findByEntity = queries[4];
