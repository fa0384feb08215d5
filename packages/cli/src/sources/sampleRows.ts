import { attributeKey, isAttributeKey, PREFIX } from '@cortexui/contract/internal';
import { maskIds } from '../format/mask.js';
import { ID } from '../format/types.js';
import { UNCLOSED } from './isTooDeep.js';
import { attributesOf, tagsOf, type Tag } from './tagsOf.js';

/** How many alike rows of a list are kept. Several are needed to tell a record's text from the UI's own. */
const SAMPLES = 50;

/** Attributes whose values a contract never holds for a row. Any other value that differs makes a row unlike the rest. */
const DATA =
  /^(class|style|href|src|srcset|alt|title|for|datetime|placeholder|aria-(label\w*|describedby|controls|rowindex|posinset)|data-(?!ai-).*|data-ai-(value|label|entity-id|disabled-reason))$/;

/** A row, a list item or a record, from its start tag on. */
interface Row {
  name: string;
  start: number;
  id: string | undefined;
  /** All that a contract could learn from it. */
  shape: string;
  /** The elements in it that are open, of those that need an end tag. */
  open: string[];
  /** Whether it has an end tag that closes something outside it. */
  isBroken: boolean;
  /** The list that it is in, and the one inside it that is being read. */
  list: List;
  inner: List | undefined;
}

/** Rows that follow one another directly, counted by shape. */
interface List {
  counts: Map<string, number>;
  end: number;
}

/** True if the value of this attribute, on an element in a row, does not affect the contract. */
function isData(name: string, tag: Tag, isChoice: boolean, isOnRecord: boolean) {
  if (name === 'value') return !isChoice;
  if (name === 'id') return !/^(form|table)$/.test(tag.name) && !/data-ai-(role|field)/.test(tag.text);
  if (/^(data-ai|axag)-description$/.test(name)) return isOnRecord;
  // Of a custom attribute, only the name is recorded.
  return DATA.test(name) || (name.startsWith(PREFIX) && !isAttributeKey(attributeKey(name)));
}

function shapeOf(tag: Tag, attributes: [string, string][], ids: string[]) {
  const isChoice =
    tag.name === 'option' ||
    attributes.some(([name, value]) => name === 'type' && /^(radio|checkbox)$/i.test(value));
  const isAction = attributes.some(([name]) => name === 'data-ai-action');
  let shape = `<${tag.name}`;
  for (const [name, value] of attributes) {
    shape += ` ${name}`;
    if (isData(name, tag, isChoice, ids.length > 0)) continue;
    const text = ids.some((id) => value.includes(id)) ? maskIds(value, ids) : value;
    // Neither a field's position in a list is recorded, nor an action's id that is made from data.
    if (name === 'name') shape += `=${text.replace(/(?<=[[.])\d+(?=[\].]|$)/g, '')}`;
    else if (name !== 'data-ai-id' || !isAction || text.includes(ID) || !(ids[0] ?? /\d/.test(text)))
      shape += `=${text}`;
  }
  return shape;
}

/**
 * Cuts long lists down before they are parsed, which is where the time and the memory go. A row is dropped only if 50
 * of its neighbours differ from it in nothing but data, so the contract is the same. Returns the ids of the dropped records too.
 */
export function sampleRows(html: string): { html: string; recordIds: string[] } {
  const rows: Row[] = [];
  const cuts: [from: number, to: number][] = [];
  const recordIds: string[] = [];
  const top: Pick<Row, 'inner'> = { inner: undefined };

  function close(end: number) {
    const row = rows.pop() as Row;
    const { list, shape, start, id } = row;
    const count = (list.counts.get(shape) ?? 0) + 1;
    list.counts.set(shape, count);
    list.end = end;
    const outer = rows.at(-1);
    if (count <= SAMPLES || row.isBroken || row.open.length > 0) {
      if (outer) outer.shape += shape;
      return;
    }
    while ((cuts.at(-1)?.[0] ?? -1) >= start) cuts.pop();
    cuts.push([start, end]);
    if (id !== undefined) recordIds.push(id);
  }

  for (const tag of tagsOf(html)) {
    const { name, kind, start, text } = tag;
    let row = rows.at(-1);
    // A row or an item needs no end tag: the next one ends it, as does the end of its list.
    while (row?.open.length === 0 && /^(tr|li)$/.test(row.name)) {
      const enders = row.name === 'li' ? /^(\/[ou]l|li)$/ : /^(\/?t(body|head|foot)|\/table|tr)$/;
      if (!enders.test(kind === 'end' ? `/${name}` : name)) break;
      close(start);
      row = rows.at(-1);
    }

    if (kind === 'end') {
      if (!row) continue;
      if (row.open.at(-1) === name) row.open.pop();
      else if (name === row.name) close(start + text.length);
      else if (!UNCLOSED.test(name)) row.isBroken = true;
      continue;
    }

    const attributes = attributesOf(tag);
    const id = attributes.find(([key]) => key === 'data-ai-entity-id')?.[1];
    if (name === 'tr' || name === 'li' || (id !== undefined && kind === 'start' && !UNCLOSED.test(name))) {
      const holder = row ?? top;
      const follows = holder.inner && /^(\s|<!--[^>]*-->)*$/.test(html.slice(holder.inner.end, start));
      const list = (follows && holder.inner) || { counts: new Map<string, number>(), end: start };
      holder.inner = list;
      row = { name, start, id, shape: '', open: [], isBroken: false, list, inner: undefined };
      rows.push(row);
    } else if (row && kind === 'start' && !UNCLOSED.test(name)) row.open.push(name);
    if (!row) continue;

    // On a hand-written page the id may be on the buttons alone.
    row.id ??= id;
    row.shape += shapeOf(
      tag,
      attributes,
      rows.flatMap((each) => each.id || []),
    );
    // Where no attribute names an option or a link, its text does.
    const isNamed = attributes.some(([key]) => /^(value|data-ai-(id|action))$/.test(key));
    if (!isNamed && (name === 'option' || text.includes('nav-item'))) {
      const from = start + text.length;
      row.shape += /^.{0,200}?(?=<\/|<option|$)/s.exec(html.slice(from, from + 200))?.[0];
    }
  }

  const kept = cuts.map(([from], index) => html.slice(cuts[index - 1]?.[1] ?? 0, from));
  return { html: kept.join('') + html.slice(cuts.at(-1)?.[1] ?? 0), recordIds };
}
