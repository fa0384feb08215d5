import { readInherited } from '@cortexui/contract/internal';
import { buildQueries } from '@testing-library/dom';
import { listFound, quote, search, type Match } from './search.js';

/** Narrows a query when several actions share a name. */
export interface ByActionOptions {
  /** The record that it acts on, its own or inherited. */
  entityId?: string | number | undefined;
  /** The nearest section. */
  section?: string | undefined;
}

type Arguments = [action: string, options?: ByActionOptions];

function find(container: Element | null, action: string, { entityId, section }: ByActionOptions = {}) {
  const matches = search(container, (contract) => contract.action === action).filter(({ element }) => {
    const at = readInherited(element);
    return (
      (entityId === undefined || at.entityId === String(entityId)) &&
      (section === undefined || at.section === section)
    );
  });
  // A form and its submit button may share a name. The button is the one to press.
  const controls = matches.filter(({ element, contract }) => (contract.role ?? element.localName) !== 'form');
  return controls.length > 0 ? controls : matches;
}

function describe(action: string | undefined, { entityId, section }: ByActionOptions = {}) {
  const record = entityId === undefined ? '' : ` on record ${quote(entityId)}`;
  return `${quote(action)}${record}${section === undefined ? '' : ` in section ${quote(section)}`}`;
}

const describeMatch = ({ element, contract }: Match) => describe(contract.action, readInherited(element));

const isBehindClosedControl = (container: Element | null, action: string) =>
  search(container, ({ reveals }) => reveals?.some((each) => each.action === action)).length > 0;

/** Every element with this action name, or an empty list. */
export function queryAllByAction(container: HTMLElement, ...args: Arguments): HTMLElement[] {
  return find(container, ...args).map(({ element }) => element);
}

const queries = /* @__PURE__ */ buildQueries<Arguments>(
  queryAllByAction,
  (container, ...args) =>
    `Found several elements for the action ${describe(...args)}.\n` +
    `${listFound('They are', find(container, ...args).map(describeMatch))}\n` +
    'Pass { entityId } or { section } to choose one, or use getAllByAction.',
  (container, ...args) =>
    `Found no action ${describe(...args)}.\n` +
    `${listFound('Actions here', search(container, ({ action }) => action).map(describeMatch))}\n` +
    (isBehindClosedControl(container, args[0])
      ? 'It is behind a closed control, such as a menu. Open that first.'
      : 'Use one of those, search document.body for one in a portal, or wait with findByAction.'),
);

/** The one element with this action name, or `null`. Throws if there are several. */
export const queryByAction = queries[0];
/** Every element with this action name. Throws if there is none. */
export const getAllByAction = queries[1];
/** The one element with this action name. Throws if there is none, or several. */
export const getByAction = queries[2];
/** Waits for at least one element with this action name, and gives them all. */
export const findAllByAction = queries[3];
/** Waits for exactly one element with this action name. */
export const findByAction = queries[4];
