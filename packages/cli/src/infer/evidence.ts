import { labelOf, propText } from '../markup/labelOf.js';
import { nameOf } from '../markup/recognize.js';
import { ancestorsOf, has, textOf, type SourceElement } from '../markup/tree.js';
import { handlersOf } from './handlerCalls.js';
import { handlerClues, onlyEmptiesValues, unknownCallOf } from './handlerClues.js';
import { labelClue, looksDangerous, markClues, opensSomething } from './markClues.js';
import { confirmsForOthers, opensConfirmation } from './confirmations.js';
import { leadsToUnguarded, reachOf, type Reach } from './reachOf.js';
import { isWarnedOf, topicsOf, type FileContext } from './surroundings.js';
import { changes, isHighRisk, meaningOf, type Clue } from './verbs.js';
import { labelWords } from './words.js';

/** All that the source says of what a button or a form does. */
export interface Evidence {
  /** The words of its label. */
  shown: string[];
  label: Clue | undefined;
  handlers: Clue[];
  marks: Clue[];
  /** What the headings and the names around it say is done there. */
  topics: Clue[];
  hasHandler: boolean;
  unknownCall: string | undefined;
  submits: boolean;
  /** Whether it is one choice of a group that holds a value, as a toggle button is. */
  isChoice: boolean;
  /** Whether its component is a filter or a search. */
  isInFilter: boolean;
  /** Whether it only empties its form, or some of its values. */
  resets: boolean;
  /** Whether it only opens a menu or a dialog. */
  opens: boolean;
  /** What it does, if the source shows that it changes nothing beyond the page. */
  reach: Reach | undefined;
  /** Whether it is sure to open a dialog only, whose own button gets the guard. */
  asksFirst: boolean;
  /** Whether it is the button of a general confirmation dialog that runs what its user gave. */
  confirms: boolean;
  isStyledDangerous: boolean;
  isWarnedOf: boolean;
}

/** The label of the button that a form component renders itself. */
const submitTextOf = (form: SourceElement) => propText(form, 'submittext', 'submitlabel', 'submitbuttontext');

/** `element` is a button, or else the `form` itself, which has no button in its file. */
export function gatherEvidence(
  element: SourceElement,
  form: SourceElement | undefined,
  context: FileContext,
): Evidence {
  // Formik's `Form` runs the handler of the `Formik` around it.
  const owner = form && ancestorsOf(form).find((each) => nameOf(each) === 'Formik');
  const parts = [...new Set([element, form ?? element, owner ?? element])];
  const label = labelClue(element, context, element === form ? submitTextOf(form) : undefined);
  const handlers = parts.flatMap((part) => handlerClues(part, context));
  const unknownCall = unknownCallOf(element, context);
  // `handleEdit` that only calls `setOpen(true)` opens an editor.
  const effects = handlers.filter(({ isLocal }) => !isLocal);
  // A setter before opening a dialog only picks what the dialog shows. A setter before leaving the page saves something.
  const leaves = effects.some(({ source }) => /navigate|router|history|location|redirect/i.test(source));
  const picks = ({ verb, isSetter }: Clue) => verb === 'set' || (isSetter && verb === 'edit');
  // A server may act on an address that the browser loads.
  const loads = effects.some(({ source }) => /\blocation\b/.test(source));
  const showsOnly =
    effects.every((clue) => !changes(clue) || (picks(clue) && !leaves)) && !unknownCall && !loads;
  const isOpener =
    opensSomething(element) || (!label?.isVague && effects.some(({ verb }) => /^(open|show)$/.test(verb)));
  const reach = form ? undefined : reachOf(element, context);
  return {
    shown: labelWords(element === form ? submitTextOf(form) : labelOf(element)),
    label,
    handlers,
    marks: parts.flatMap((part) => markClues(part, context)),
    topics: topicsOf(form ?? element, context).flatMap(({ words, isCode, source }) => {
      const meaning = meaningOf(words, isCode, context.domain.costly);
      return meaning && !meaning.isVague ? [{ ...meaning, source: `it is under ${source}` }] : [];
    }),
    hasHandler: handlersOf(element).length + element.spreads.length > 0,
    unknownCall,
    submits: form !== undefined,
    isChoice:
      /^Toggle(Button|GroupItem)$|(Radio|Checkbox)Item$/.test(nameOf(element)) ||
      has(element, 'aria-pressed', 'aria-current', 'aria-selected'),
    isInFilter: /Filter|Search/.test(element.component?.name ?? ''),
    resets: textOf(element, 'type') === 'reset' || onlyEmptiesValues(element),
    reach,
    opens: reach === 'opens' || (!form && isOpener && showsOnly),
    asksFirst: reach === 'opens' ? !leadsToUnguarded(element, context) : opensConfirmation(element, context),
    confirms: !reach && confirmsForOthers(element, context),
    isStyledDangerous: looksDangerous(element),
    isWarnedOf: isWarnedOf(element),
  };
}

const SAVES = /^(create|add|save|update|edit|delete|remove)$/;

/** The clue that names the operation. */
export function leadOf({
  shown,
  label,
  handlers,
  marks,
  topics,
  submits,
  opens,
  reach,
  confirms,
  hasHandler,
}: Evidence): Clue | undefined {
  const agrees = submits || confirms || label?.isVague === true;
  // A submit handler often closes a dialog or resets the form too. Those calls do not name the operation.
  const isTheWork = (clue: Clue) =>
    !clue.isVague &&
    (!agrees ||
      (changes(clue) && !/^(set|reset)$/.test(clue.verb)) ||
      /^(search|filter|find)$/.test(clue.verb));
  const called = handlers.filter(isTheWork);
  // A form may check its values or upload its files before it saves.
  const saving = agrees ? called.find((clue) => SAVES.test(clue.verb) && !clue.isSetter) : undefined;
  // A menu item closes its menu before it does its work.
  const handler =
    saving ??
    called.find(({ verb }) => !/^(set|select|close|back)$/.test(verb)) ??
    called.find(({ verb }) => verb === 'close') ??
    called[0];
  // A bare "Cancel" or "×" may cancel an order or remove a row.
  const isBare = label && !changes(label) && label.nouns.length === 0;
  if (isBare && !reach && handler && isHighRisk(handler) && !/^(reset|clear)$/.test(handler.verb))
    return handler;
  if (label && (!label.isVague || (reach && reach !== 'opens'))) return label;
  // "User" beside a plus opens the form for a new user.
  const adds = marks.find(({ verb }) => verb === 'add');
  const edits = marks.find(({ verb }) => verb === 'edit');
  if (opens && edits && shown.length === 0) return { ...edits, nouns: [] };
  if (opens && adds) return { ...adds, nouns: shown.length > 0 ? shown : (handler?.nouns ?? []) };
  if (opens && !handler) return marks.find(changes);
  // `<FilterButton label="Today">` filters, unless it is given something else to do.
  const byName = hasHandler ? undefined : marks.find(({ source }) => source.endsWith('Button"'));
  const mark = marks.find(agrees || shown.length === 0 ? isTheWork : isHighRisk) ?? byName;
  // A button that opens a deletion dialog is named after the deletion.
  const deletion = [...handlers, ...marks].find(({ type }) => type === 'delete');
  if (deletion && !agrees && handler?.verb === 'open') return deletion;
  // With no label, prefer the icon to a state setter.
  if (mark && shown.length === 0 && /^(set|select)$/.test(handler?.verb ?? '')) return mark;
  if (!agrees && !handlers[0]?.isVague) return handler ?? mark;
  return handler ?? mark ?? topics.find(isTheWork) ?? label ?? handlers.find(({ isVague }) => isVague);
}
