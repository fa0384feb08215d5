import { buildQueries } from '@testing-library/dom';
import { listFound, quote, search } from './search.js';

/** Every element with this `data-ai-id`, or an empty list. */
export function queryAllByAiId(container: HTMLElement, id: string | number): HTMLElement[] {
  // Outer spaces do not count in a contract id.
  const wanted = String(id).trim();
  return search(container, (contract) => contract.id === wanted).map(({ element }) => element);
}

const idsIn = (container: Element | null) =>
  search(container, ({ id }) => id).map(({ contract }) => quote(contract.id));

const queries = /* @__PURE__ */ buildQueries<[id: string | number]>(
  queryAllByAiId,
  (_container, id) =>
    `Found several elements with the data-ai-id ${quote(id)}.\n` +
    'Give each its own: in a list, wrap each item in an Entity or a TableRow. Or use getAllByAiId.',
  (container, id) =>
    `Found no element with the data-ai-id ${quote(id)}.\n` +
    `${listFound('Ids here', idsIn(container))}\n` +
    'Use one of those, search document.body for one in a portal, or wait with findByAiId.',
);

/** The one element with this `data-ai-id`, or `null`. Throws if there are several. */
export const queryByAiId = queries[0];
/** Every element with this `data-ai-id`. Throws if there is none. */
export const getAllByAiId = queries[1];
/** The one element with this `data-ai-id`. Throws if there is none, or several. */
export const getByAiId = queries[2];
/** Waits for at least one element with this `data-ai-id`, and gives them all. */
export const findAllByAiId = queries[3];
/** Waits for exactly one element with this `data-ai-id`. */
export const findByAiId = queries[4];
