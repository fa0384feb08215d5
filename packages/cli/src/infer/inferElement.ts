import { labelOf } from '../markup/labelOf.js';
import { htmlTagOf, nameOf, type Kind } from '../markup/recognize.js';
import {
  ancestorsOf,
  descendantsOf,
  findInside,
  has,
  isOurs,
  isProp,
  textOf,
  type SourceElement,
} from '../markup/tree.js';
import { callsOf, handlersOf } from './handlerCalls.js';
import { handlerClues } from './handlerClues.js';
import { inferAction } from './inferAction.js';
import { inferField, needsRecord } from './inferField.js';
import { actsLikeButton, inferLink } from './inferLink.js';
import { labelClue, looksDangerous, markClues, opensSomething } from './markClues.js';
import { entityIn, entityOfVariable } from './nouns.js';
import { recordOf } from './records.js';
import { entityAround, remembered, topicsOf, type FileContext } from './surroundings.js';
import type { Guess } from './types.js';
import { changes } from './verbs.js';
import { componentWords, toName } from './words.js';

export const WHICH_RECORD = 'It is in a list, and no id of its row was found. What is the id?';

function formOf(element: SourceElement, { markup, recognize }: FileContext) {
  const id = textOf(element, 'form');
  const forms = id ? markup.elements.filter((each) => textOf(each, 'id') === id) : ancestorsOf(element);
  return forms.find((each) => recognize(each) === 'form');
}

function submits(button: SourceElement, context: FileContext): boolean {
  const type = textOf(button, 'htmltype', 'type');
  if (type === 'submit' || type === 'image' || nameOf(button) === 'SubmitButton') return true;
  if (type === 'button' || type === 'reset' || has(button, 'onclick', 'onpress') || opensSomething(button))
    return false;
  if (htmlTagOf(button) === 'button') return true;
  // A design system's button may or may not submit by default, so its label decides.
  const label = labelClue(button, context);
  return nameOf(button).endsWith('Button') && (!label || changes(label) || label.verb === 'search');
}

/** The button that names a form: one with `type="submit"`, or else the first in HTML and the last in JSX. */
function findSubmitter(form: SourceElement, context: FileContext) {
  const id = textOf(form, 'id');
  const outside = id ? context.markup.elements.filter((each) => textOf(each, 'form') === id) : [];
  const buttons = [...descendantsOf(form), ...outside].filter(
    (each) => context.recognize(each) === 'button' && submits(each, context),
  );
  return (
    buttons.find((each) => textOf(each, 'htmltype', 'type') === 'submit') ??
    (context.markup.language === 'html' ? buttons[0] : buttons.at(-1))
  );
}

const submitterOf = remembered(findSubmitter);

function inferForm(form: SourceElement, context: FileContext): Guess {
  const button = submitterOf(form, context);
  const guess = inferAction({ element: button ?? form, form, record: recordOf(form, context) }, context);
  // The author has named the operation already.
  const name = (button && textOf(button, 'data-ai-action')) ?? guess.name;
  return { ...guess, name, kind: 'form' };
}

function inferButton(element: SourceElement, context: FileContext): Guess {
  const form = submits(element, context) ? formOf(element, context) : undefined;
  const isMain = form && submitterOf(form, context) === element;
  const record = recordOf(isMain ? form : element, context);
  const guess = inferAction({ element, form, record }, context);
  return isMain ? { ...guess, name: textOf(form, 'data-ai-action') ?? guess.name } : guess;
}

const isHeadRow = (row: SourceElement) => /head(er)?$/i.test(row.parent?.tag ?? '');

function inferTable(table: SourceElement, context: FileContext): Guess | undefined {
  const row = findInside(
    table,
    (inner) =>
      context.recognize(inner) === 'row' &&
      !isHeadRow(inner) &&
      recordOf(inner, context).recordId !== undefined,
  );
  const data = ['data', 'rows', 'datasource', 'items', 'value']
    .map((name) => table.attributes.get(name)?.code?.source ?? '')
    .join(' ');
  const id = textOf(table, 'id');
  // Rows that are written out in the source say nothing by the names in them.
  const words = componentWords(`${id ?? ''} ${/^\s*([\w.?]*)/.exec(data)?.[1]}`);
  // `data={checks}` holds checks, even though "check" is a verb too.
  const named =
    entityIn(words, context.domain) ??
    (/^\w+s$/.test(data.trim()) ? entityOfVariable(data.trim().replace(/.*[a-z](?=[A-Z])/, '')) : undefined);
  const own = (row && recordOf(row, context).entity) ?? named;
  const entity = own ?? entityAround(table, context);
  if (!entity)
    return { kind: 'table', confidence: 'medium', reason: 'It is a table, and nothing says of what.' };
  const topic = topicsOf(table, context).find(({ words }) => entityIn(words, context.domain) === entity);
  const name = id ?? toName([entity, 'table']);
  const reason = own ? `Its rows are of the type ${entity}.` : `It is under ${topic?.source}.`;
  return {
    kind: 'table',
    name,
    entity,
    confidence: own ? 'high' : 'medium',
    reason,
    qualifiers: topicsOf(table, context).map(({ words }) => words),
  };
}

function inferKind(element: SourceElement, kind: Kind, context: FileContext): Guess | undefined {
  if (kind === 'form') return inferForm(element, context);
  if (kind === 'table') return inferTable(element, context);
  if (kind === 'button' || (kind === 'link' && actsLikeButton(element, context)))
    return inferButton(element, context);
  const record = recordOf(element, context);
  if (kind === 'link') return inferLink(element, record, context);
  if (kind === 'field') return inferField(element, record, context);
  const { entity, recordId } = record;
  const isItem =
    context.markup.language === 'html' ||
    (element.loop && element.loop !== element.parent?.loop) ||
    element.parent?.tag === '';
  return isItem && !isHeadRow(element) && recordId !== undefined
    ? { kind, entity, recordId, confidence: 'high', reason: `Each row has its id in ${recordId}.` }
    : undefined;
}

const CONTRACTS: Record<Kind, string[]> = {
  button: ['data-ai-action', 'axag-intent'],
  link: ['data-ai-action', 'axag-intent', 'data-ai-role'],
  form: ['data-ai-action', 'axag-intent', 'data-ai-role', 'toolname', 'tool-name'],
  field: ['data-ai-field-type', 'data-ai-field-name', 'axag-parameter', 'data-ai-action', 'axag-intent'],
  table: ['data-ai-role', 'data-ai-entity', 'axag-entity'],
  row: ['data-ai-entity-id'],
};

/** Whether a control has a contract: its own, or that of the field which it is a part of. */
export function isAnnotated(element: SourceElement, kind: Kind): boolean {
  const role = textOf(element, 'data-ai-role');
  if (isOurs(element) || has(element, ...CONTRACTS[kind]) || (role && role !== 'action' && role !== 'field'))
    return true;
  const isField = (each: SourceElement) =>
    textOf(each, 'data-ai-role') === 'field' ||
    (isOurs(each) && /^(FormField|FieldBase)$/.test(nameOf(each)));
  // A button runs the intent of the AXAG wrapper or form around it. With a name of its own it would lose that guard.
  const isRunBy = (each: SourceElement) =>
    has(each, 'axag-intent') && (htmlTagOf(each) !== 'form' || !has(element, 'onclick'));
  return (
    (kind === 'field' || kind === 'button') && ancestorsOf(element).some(kind === 'field' ? isField : isRunBy)
  );
}

/** Whether the author has kept an element from agents, or from AXAG's tools. */
export const isKeptOut = (element: SourceElement): boolean =>
  [element, ...ancestorsOf(element)].some((each) =>
    ['data-ai-hidden', 'aihidden', 'aria-hidden', 'axag-skip'].some((name) =>
      /^(true)?$/.test(each.attributes.get(name)?.text ?? 'no'),
    ),
  );

/** Whether a button gets both its label and its handler from its component's props, so that no one name would fit. */
function isToldByProps(element: SourceElement, context: FileContext): boolean {
  const calls = callsOf(element);
  return (
    !element.loop &&
    calls.length > 0 &&
    calls.every(
      ({ name }) => isProp(element, name) && /(^|\.)(handle)?(on)?(click|press|action)$/i.test(name),
    ) &&
    labelOf(element) === '' &&
    markClues(element, context).length === 0 &&
    !looksDangerous(element) &&
    recordOf(element, context).recordId === undefined
  );
}

/** Whether it is the inside of a general component such as the app's own `Button`, which is annotated where it is used. */
export function isGeneral(element: SourceElement, kind: Kind, context: FileContext): boolean {
  const { rest } = element.component ?? {};
  const takesProps =
    element.spreads.some(({ source }) => source === rest) ||
    element.spreads.some(({ source }) => /^(props|rest\w*|other\w*)$/.test(source));
  const showsChildren = element.content.some(
    (part) => typeof part === 'object' && 'source' in part && /^(props\.)?children\b/.test(part.source),
  );
  if (kind === 'form' && showsChildren && !submitterOf(element, context)) return true;
  // A component named `IconButton` or the like takes its label from a prop.
  const isWrapper = /^(Icon|Base|Custom)?Button$/.test(element.component?.name ?? '');
  if (kind === 'button' && isToldByProps(element, context)) return true;
  if (!takesProps && !((showsChildren || isWrapper) && kind === 'button')) return false;
  // If its user gives the handler, whatever else it does on a click is beside the point.
  const takesHandler = takesProps && element.component?.props.includes('onClick');
  if (kind === 'button')
    return labelOf(element) === '' && (takesHandler || handlerClues(element, context).length === 0);
  return kind !== 'form' || handlersOf(element).length === 0 || element.children.length === 0;
}

/** Whether it is in a menu or a dialog of its row. Only one is open at a time, so it needs no record id. */
const isInPopup = (element: SourceElement) =>
  ancestorsOf(element).some(
    (each) =>
      each.loop === element.loop &&
      /(Menu|Dialog|Popover|Sheet)(Content|Items|List|Popup)$/.test(nameOf(each)),
  );

/** Proposes the contract of one control. */
export function inferElement(element: SourceElement, kind: Kind, context: FileContext): Guess | undefined {
  const guess = inferKind(element, kind, context);
  if (!guess) return undefined;
  if (guess.recordId !== undefined) guess.entity ??= 'item';
  const repeats =
    (guess.kind === 'button' && !isInPopup(element)) ||
    guess.kind === 'form' ||
    (guess.kind === 'field' && needsRecord(element, guess));
  const isReachable =
    guess.kind !== 'button' ||
    /^(button|input|summary)$/.test(htmlTagOf(element) ?? 'button') ||
    has(element, 'tabindex', 'href');
  if (
    !isReachable ||
    (guess.kind === 'button' && element.tag.endsWith('Icon') && !/Action|Button/.test(element.tag))
  ) {
    guess.question = 'A keyboard cannot reach it, and validate refuses such an action. Can it be a button?';
  } else if (repeats && recordOf(element, context).lacksId) guess.question = WHICH_RECORD;
  return guess.question ? { ...guess, confidence: 'low' } : guess;
}
