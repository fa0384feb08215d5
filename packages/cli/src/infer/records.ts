import {
  ancestorsOf,
  has,
  isOurs,
  isProp,
  textOf,
  type Code,
  type Loop,
  type SourceElement,
} from '../markup/tree.js';
import { entityIn, entityOfVariable, knownEntityIn, topicOf } from './nouns.js';
import { isItem, recordInHtml } from './recordsInHtml.js';
import { entityAround, type FileContext } from './surroundings.js';
import type { Belonging } from './types.js';
import { codeWords, componentWords } from './words.js';

/** An expression that can be written as a record's id: a variable, or a chain of its properties. */
export const ID_EXPRESSION =
  /^[\p{L}_$][\p{L}\p{N}_$]*(\??\.[\p{L}_$][\p{L}\p{N}_$]*|\[(\d+|'[\w -]+'|"[\w -]+")\])*$/u;

const ID = /^(_?id|uu?id|ID|Id)$/;
const partsOf = (path: string) => path.split(/\??\./);

/** Whether a path is the id of the thing that it starts from: `user.id`, `row.original.id`, `id`, `user.userId`. */
function isOwnId(path: string) {
  const [root = '', ...rest] = partsOf(path);
  const last = rest.pop() ?? root;
  const isNamed = last.replace(/_?id$/i, '') === root || (last === root && /(Id|_id)$/.test(last));
  return (
    (ID.test(last) || (isNamed && /id$/i.test(last))) &&
    rest.every((part) => /^(original|row|node|data|item|record|props)$/.test(part))
  );
}

/** The id of a loop's item: its key if that is an id, an id that the loop reads, or else any key that is no index. */
function idOfItem({ key, names, body, list }: Loop): string | undefined {
  const isOfItem = (path: string) => ID_EXPRESSION.test(path) && names.includes(partsOf(path)[0] ?? '');
  // TanStack Table's `row.id` is the index of the row.
  const isIndex = (path: string) =>
    /^(i|idx|index)$/.test(path) ||
    (path === 'row.id' && (/getRowModel|^rows$/.test(list) || /row\.(original|get[A-Z])/.test(body.source)));
  const usable = (path: string | undefined) => (path && isOfItem(path) && !isIndex(path) ? path : undefined);
  const own = usable(key);
  if (own && /id$/i.test(own)) return own;
  return body.paths().find((path) => usable(path) && isOwnId(path)) ?? own;
}

const codeIn = (element: SourceElement): Code[] =>
  [...element.attributes].flatMap(([name, { code }]) =>
    code && /^(on|href$|to$|action$)/.test(name) ? [code] : [],
  );

const ONE_OF_MANY = /(Row|Item|Card|Actions?|Tile|Entry|Menu)$/;

/** Whether a control is there once for each record of a list. */
export const isOneOfMany = ({ loop, component }: SourceElement): boolean =>
  loop !== undefined || ONE_OF_MANY.test(component?.name ?? '');

/** The records that a component was given, whose ids the control uses. In one row of a list, any use will do. */
export function givenRecordsOf(element: SourceElement, context: FileContext): Belonging[] {
  const { name = '', body } = element.component ?? {};
  const isOfOneRecord = body && /(Row|Item|Card|Actions?|Tile|Entry)(Menu)?$/.test(name);
  // `selectedId` and `excludedUserId` are there to compare the record with, and `setUserId` is a function.
  const isOfAnother = (path: string) =>
    /^(selected|active|current|exclude|parent|(set|on|get)[A-Z])\w*Id$/.test(path);
  const paths = [...codeIn(element), ...(isOfOneRecord && !has(element, 'href', 'to') ? [body] : [])]
    .flatMap((code) => code.paths())
    .filter(
      (each) =>
        isProp(element, each) &&
        !isOfAnother(each) &&
        !(each === 'row.id' && /row\.(original|get[A-Z])/.test(body?.source ?? '')) &&
        (isOwnId(each) || /^props\.\w+\??\._?id$/.test(each)),
    );
  return [...new Set(paths)].map((path) => ({
    entity:
      entityIn(codeWords(path, true), context.domain) ??
      // These mostly name a piece of UI, but here the code reads their id.
      /\b(link|page|view|list|column|field)(?=\??\.|Id$)/.exec(path)?.[1] ??
      entityAround(element, context),
    // The handler may read it only once it is set, and the attribute reads it on every render.
    recordId: partsOf(path)
      .join('?.')
      .replace(/^props\?/, 'props'),
  }));
}

/** Whether two names are of one type of record, as `rule` and `notification-rule` may be. */
export const isSameType = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined && b !== undefined && (a === b || a.endsWith(`-${b}`) || b.endsWith(`-${a}`));

/** Whether a variable is named after a type of record, and the file reads an `id` of it somewhere. */
const hasIdInFile = (variable: string, { markup, domain }: FileContext) =>
  /^\w+$/.test(variable) &&
  knownEntityIn(codeWords(variable, true), domain) !== undefined &&
  new RegExp(`(?<![.\\w])${variable}\\??\\.id\\b`).test(markup.text);

/** Of the records that a component was given, its own. A `StageRow` may be given its tournament too. */
function recordOfProps(element: SourceElement, context: FileContext): Belonging | undefined {
  const given = givenRecordsOf(element, context);
  const { name, props = [] } = element.component ?? {};
  const named = knownEntityIn(topicOf(componentWords(name)), context.domain);
  const own = given.find(({ entity }) => isSameType(named, entity));
  if (own || !named) return own ?? given[0];
  const prop = isOneOfMany(element)
    ? props.find(
        (each) =>
          isSameType(named, knownEntityIn(codeWords(each, true), context.domain)) &&
          hasIdInFile(each, context),
      )
    : undefined;
  return prop
    ? { entity: named, recordId: `${prop}?.id` }
    : given.find(({ recordId = '' }) => recordId.includes('.'));
}

/** The items of a menu bring their own handlers or addresses, and are no records of its page. */
function entityOfMenuItem(item: string, { body }: Loop): string | undefined {
  const keys = body
    .paths()
    .map(partsOf)
    .flatMap(([root, key = '']) => (root === item ? [key] : []));
  const isHandler = /^((handle|on)(On)?(Click|Select|Press|Action)|handler|action|callback|command)$/;
  if (keys.some((key) => isHandler.test(key))) return 'action';
  return keys.some((key) => /^(path|href|to|route)$/.test(key)) && !keys.includes('id') ? 'link' : undefined;
}

function recordInJsx(element: SourceElement, context: FileContext): Belonging {
  const { loop, component } = element;
  // `ThemeRow` with no props is one row of a page, and not of a list.
  const isRow = /Row(Actions?)?$/.test(component?.name ?? '') && component?.props.length !== 0;
  if (!loop)
    return (
      recordOfProps(element, context) ??
      (isRow ? { entity: entityAround(element, context), lacksId: true } : {})
    );
  const [only = ''] = loop.names.length === 1 ? loop.names : [];
  const recordId = idOfItem(loop) ?? (hasIdInFile(only, context) ? `${only}.id` : undefined);
  const item = recordId?.replace(/\.[^.]*$/, '') ?? only;
  const named = (text = '') => entityIn(codeWords(text, true), context.domain);
  const listed = loop.list
    .replace(/\??\.(filter|slice|sort|map|flatMap|get\w*RowModel)\(.*/s, '')
    .slice(0, 80);
  // `rows` in `UserTable` are users, but `fields` in `GroupForm` are not groups.
  const around = /(Form|Dialog|Modal|Drawer)$/.test(component?.name ?? '')
    ? undefined
    : entityAround(element, context);
  const list = listed.split('.').map(named).findLast(Boolean);
  // `link.companyId` is the id of a company.
  const byId = /\.(\w+?)(_id|Id|\??\.id)$/.exec(recordId ?? '')?.[1];
  // `order.items` are parts of an order, but `orders.items` are a page of orders.
  const [, whole = '', part] = /(\w+)\??\.(item|line)s$/.exec(listed) ?? [];
  const entity =
    (named(whole) === whole ? `${whole}-${part}` : undefined) ??
    // A `flagType` is no flag, and the headers of a table are its columns.
    /^[a-z]+(Type|Status|Mode)$/.exec(item)?.[0].replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`) ??
    (listed.endsWith('.headers') ? 'column' : undefined) ??
    named(byId) ??
    knownEntityIn(codeWords(item, true), context.domain) ??
    entityOfMenuItem(item, loop) ??
    entityOfVariable(item) ??
    /^(page|view|list|column|field|link|section|step)$/.exec(item)?.[0] ??
    list ??
    /(option|status|column|tab|page|field|link|step|action|color|theme|locale|language|mode)$/.exec(
      item.toLowerCase(),
    )?.[0] ??
    (/id$/i.test(recordId ?? 'id') ? around : undefined);
  return { entity, recordId, lacksId: recordId === undefined };
}

/** The record type and the record id that the author gave an element, in any spelling. */
function declaredOn(element: SourceElement) {
  const isOwn = isOurs(element);
  const names = ['data-ai-entity', 'axag-entity', ...(isOwn ? ['entity'] : [])];
  return {
    entity: textOf(element, ...names),
    hasEntity: has(element, ...names),
    hasId: has(element, 'data-ai-entity-id', ...(isOwn ? ['entityid'] : [])),
  };
}

/** The record that an element belongs to. `isInherited` means that a container gives it, so nothing need be written. */
export function recordOf(
  element: SourceElement,
  context: FileContext,
): Belonging & { isInherited?: boolean } {
  const chain = [element, ...ancestorsOf(element)];
  const holder = chain.find((each) => declaredOn(each).hasId);
  const found =
    context.markup.language === 'jsx' ? recordInJsx(element, context) : recordInHtml(element, context);
  const entity = chain.map(declaredOn).find(({ hasEntity }) => hasEntity)?.entity;
  const holdsItem =
    context.markup.language === 'jsx'
      ? holder?.loop === element.loop
      : holder && (!found.lacksId || isItem(holder));
  if (holder && holdsItem) return { entity, isInherited: true };
  return element.tag === 'tr' || /Row$|Tr$/.test(element.tag)
    ? { ...found, entity: entity ?? found.entity }
    : found;
}
