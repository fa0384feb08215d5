import { labelOf, propText, startsWithValue } from '../markup/labelOf.js';
import { nameOf } from '../markup/recognize.js';
import { ancestorsOf, findInside, has, textOf, type Call, type SourceElement } from '../markup/tree.js';
import { callsOf, handlersOf } from './handlerCalls.js';
import { handlerClues, onlyEmptiesValues, unknownCallOf } from './handlerClues.js';
import { labelClue, looksDangerous, markClues, opensSomething, wordsOfIcon } from './markClues.js';
import { confirmsForOthers, opensConfirmation } from './confirmations.js';
import { givenName } from './nameOfField.js';
import { wordsOfOpened } from './openedBy.js';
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
  /** The words for the dialog that it opens. */
  opened: string[];
  /** The words for what its icon shows. */
  icon: string[];
  hasHandler: boolean;
  /** The first function that it calls, and the first of which nothing is known. */
  firstCall: Call | undefined;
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
  /** Whether its form has a field for a new password. */
  setsPassword: boolean;
  isStyledDangerous: boolean;
  isWarnedOf: boolean;
}

/** The label of the button that a form component renders itself. */
const submitTextOf = (form: SourceElement) => propText(form, 'submittext', 'submitlabel', 'submitbuttontext');

/** What the headings and the names around an element say is done there. */
function topicClues(element: SourceElement, context: FileContext): Clue[] {
  const { costly } = context.domain;
  return topicsOf(element, context).flatMap(({ words, isCode, source }) => {
    // A `PaymentForm` has no verb, and is costly to submit all the same.
    const meaning = meaningOf(words, isCode, costly) ?? meaningOf(['submit', ...words], isCode, costly);
    // "Rollback settings" is about settings, and rolls nothing back.
    const isName =
      isHighRisk(meaning) && /^(settings|options|preferences|history|policy)$/.test(words.at(-1) ?? '');
    return meaning && !meaning.isVague && !isName ? [{ ...meaning, source: `it is under ${source}` }] : [];
  });
}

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
  // The `onOpen` of "Mark as open" changes a record.
  const mayOpen = !label?.isVague && !label?.nouns.includes('open');
  const isOpener =
    opensSomething(element) || (mayOpen && effects.some(({ verb }) => /^(open|show)$/.test(verb)));
  const words = labelWords(element === form ? submitTextOf(form) : labelOf(element));
  const reach = form ? undefined : reachOf(element, context);
  return {
    // With no verb, a record's own text or a whole sentence of help makes no name.
    shown: !label && (startsWithValue(element) || words.length > 6) ? [] : words,
    label,
    handlers,
    marks: parts.flatMap((part) => markClues(part, context)),
    topics: topicClues(form ?? element, context),
    opened: wordsOfOpened(element, context),
    icon: wordsOfIcon(element, context),
    hasHandler: handlersOf(element).length + element.spreads.length > 0,
    firstCall: callsOf(element)[0],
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
    setsPassword:
      form !== undefined &&
      findInside(form, (each) => /new[-_]?password/i.test(givenName(each) ?? '')) !== undefined,
    isStyledDangerous: looksDangerous(element),
    isWarnedOf: isWarnedOf(element),
  };
}
