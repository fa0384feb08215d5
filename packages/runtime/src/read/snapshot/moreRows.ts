import { findUp } from '@cortexui/contract/internal';
import { clip } from '../../core/bounds.js';
import { contains, keyword, stateOf, type Entry } from '../../dom/entry.js';
import { idOf } from '../../dom/ids.js';
import type { Control } from '../../widgets/control.js';
import { fieldName } from '../fields.js';
import type { FormNode } from '../forms.js';
import { isReachable } from '../page.js';
import type { Request } from './request.js';
import { declaredTotal, type Table } from './tables.js';

/** A shorter list is all there is, unless it says otherwise. */
const FEWEST_TO_SCROLL = 10;

/** The candidate that is nearest to a table in the tree, and belongs to its screen and its section. */
function nearest<Item>({ entry }: Table, items: Item[], entryOf: (item: Item) => Entry): Item | undefined {
  const candidates = items.filter((item) => (entryOf(item).section ?? entry.section) === entry.section);
  let found: Item | undefined;
  findUp(entry.element, (above) => {
    found = candidates.find((item) => above.contains(entryOf(item).element));
    return found ?? above.matches('main,[data-ai-screen],[data-ai-role=screen]');
  });
  return found;
}

const isSearch = (field: Control) =>
  !field.entry.row &&
  (field.type === 'search' ||
    (field.type === 'text' && /^q$|query|search|filter/i.test(fieldName(field) ?? '')));

const ownPager = ({ id }: Table) => `${id}-next-page`;

const isPager = (entry: Entry) =>
  keyword(entry, 'rel') === 'next' || /next[-_ ]?page|(load|show)[-_ ]?more|(^|-)next$/i.test(idOf(entry));

/** True if the page or a scrolling box hides the end of the element. With no layout, it may. */
function endsOutOfSight(element: Element) {
  const { bottom, height } = element.getBoundingClientRect();
  return (
    !height ||
    bottom > (element.ownerDocument.defaultView?.innerHeight ?? 0) ||
    findUp(
      element,
      (above) => above.scrollHeight > above.clientHeight && above.getBoundingClientRect().bottom < bottom - 1,
    )
  );
}

/**
 * Tells of the rows that are not rendered, with the steps that would bring them in.
 * Returns the search fields that those steps name, so that the snapshot can show them.
 */
export function tellOfMoreRows(
  { page, isForModel, query }: Request,
  tables: Table[],
  actions: Entry[],
  forms: FormNode[],
  fields: Control[],
): { notices: string[]; searches: Set<Control> } {
  const searches = new Set<Control>();
  const withSteps = isForModel || query;
  const pagers = withSteps ? actions.filter((entry) => isPager(entry) && isReachable(page, entry)) : [];
  // A pager that is named after a table pages no other.
  const taken = new Set(tables.map(ownPager));
  const shared = pagers.filter((each) => !taken.has(idOf(each)));
  const boxes = withSteps ? fields.filter(isSearch) : [];
  const feeds = isForModel
    ? page.entries.filter((entry) => keyword(entry, 'role') === 'feed' && isReachable(page, entry))
    : [];

  const notices = tables.flatMap((table) => {
    const { id, rows, kind } = table;
    const last = rows.at(-1)?.entry;
    const total = declaredTotal(table);
    const missing = total - rows.length;
    const pager =
      pagers.find((each) => idOf(each) === ownPager(table)) ?? nearest(table, shared, (each) => each);
    const canPage = pager && stateOf(pager) !== 'disabled';
    const mayHaveMore =
      isForModel &&
      last &&
      !(total >= 0) &&
      (canPage ||
        (!pager &&
          (total < 0 ||
            feeds.some((feed) => contains(feed, last.element)) ||
            (rows.length >= FEWEST_TO_SCROLL && endsOutOfSight(last.element)))));
    if (!(missing > 0) && !mayHaveMore) return [];

    const steps: object[] = [];
    const search = query && nearest(table, boxes, (field) => field.entry);
    if (search) {
      searches.add(search);
      const form = forms.find((each) => each.fields.includes(search));
      const values = { [fieldName(search) ?? '']: clip(query, 100) };
      steps.push(form ? { submit: form.id, values } : { fill: null, values });
    }
    if (canPage) steps.push({ trigger: idOf(pager) });
    if (!pager && withSteps) steps.push({ scroll: kind === 'plain' || id === 'list' ? null : id });

    const name = clip(id, 60);
    const what =
      missing > 0 ? `${missing} rows of ${name} are not on the page` : `${name} may have more rows`;
    const how = steps.map((step) => JSON.stringify(step)).join(' or ');
    return `${what}: ${how ? `take the step ${how}` : 'use its paging or search'}.`;
  });

  if (feeds.some((feed) => !tables.some(({ entry }) => contains(feed, entry.element))))
    notices.push('The feed may have more: take the step {"scroll":null}.');
  return { notices, searches };
}
