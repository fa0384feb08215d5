import { labelOf } from '../markup/labelOf.js';
import { nameOf } from '../markup/recognize.js';
import { ancestorsOf, textOf, type SourceElement } from '../markup/tree.js';
import { handlerClues, onlyEmptiesValues, unknownCallOf } from './handlerClues.js';
import { labelClue, looksDangerous, markClues, opensSomething } from './markClues.js';
import { opensConfirmation } from './opensConfirmation.js';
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
  unknownCall: string | undefined;
  submits: boolean;
  /** Whether it is one choice of a group that holds a value, as a toggle button is. */
  isChoice: boolean;
  /** Whether it only empties its form, or some of its values. */
  resets: boolean;
  /** Whether it only opens a menu or a dialog. */
  opens: boolean;
  /** Whether it is sure to open a dialog only, in which another button deletes. */
  asksFirst: boolean;
  isStyledDangerous: boolean;
  isWarnedOf: boolean;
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
  const label = element === form ? undefined : labelClue(element, context);
  const handlers = parts.flatMap((part) => handlerClues(part, context));
  const unknownCall = unknownCallOf(element, context);
  // `handleEdit` that only calls `setOpen(true)` opens an editor.
  const effects = handlers.filter(({ isLocal }) => !isLocal);
  // A setter before opening a dialog only picks what the dialog shows. A setter before leaving the page saves something.
  const leaves = effects.some(({ source }) => /navigate|router|history|location|redirect/i.test(source));
  const picks = ({ verb, source }: Clue) => verb === 'set' || source.startsWith('it calls setEdit');
  const showsOnly = effects.every((clue) => !changes(clue) || (picks(clue) && !leaves)) && !unknownCall;
  const isOpener =
    opensSomething(element) || (!label?.isVague && effects.some(({ verb }) => /^(open|show)$/.test(verb)));
  return {
    shown: element === form ? [] : labelWords(labelOf(element)),
    label,
    handlers,
    marks: parts.flatMap((part) => markClues(part, context)),
    topics: topicsOf(form ?? element, context).flatMap(({ words, isCode, source }) => {
      const meaning = meaningOf(words, isCode, context.domain.costly);
      return meaning && !meaning.isVague ? [{ ...meaning, source: `it is under ${source}` }] : [];
    }),
    unknownCall,
    submits: form !== undefined,
    isChoice: /^Toggle(Button|GroupItem)$|(Radio|Checkbox)Item$/.test(nameOf(element)),
    resets: textOf(element, 'type') === 'reset' || onlyEmptiesValues(element),
    opens: !form && isOpener && showsOnly,
    asksFirst: opensConfirmation(element, context),
    isStyledDangerous: looksDangerous(element),
    isWarnedOf: isWarnedOf(element),
  };
}

/** The clue that names the operation. */
export function leadOf({
  shown,
  label,
  handlers,
  marks,
  topics,
  submits,
  opens,
}: Evidence): Clue | undefined {
  const agrees = submits || label?.isVague === true;
  // A submit handler often closes a dialog or resets the form too. Those calls do not name the operation.
  const isTheWork = (clue: Clue) =>
    !clue.isVague &&
    (!agrees ||
      (changes(clue) && !/^(set|reset)$/.test(clue.verb)) ||
      /^(search|filter|find)$/.test(clue.verb));
  const called = handlers.filter(isTheWork);
  // A menu item closes its menu before it does its work.
  const handler =
    called.find(({ verb }) => !/^(set|select|close)$/.test(verb)) ??
    called.find(({ verb }) => verb === 'close') ??
    called[0];
  // A bare "Cancel" or "×" may cancel an order or remove a row.
  const isBare = label && !changes(label) && label.nouns.length === 0;
  if (isBare && handler && isHighRisk(handler) && !/^(reset|clear)$/.test(handler.verb)) return handler;
  if (label && !label.isVague) return label;
  if (opens && !handler) return marks.find(changes);
  const mark = marks.find(agrees || shown.length === 0 ? isTheWork : isHighRisk);
  // A button that opens a deletion dialog is named after the deletion.
  const deletion = [...handlers, ...marks].find(({ type }) => type === 'delete');
  if (deletion && !agrees && handler?.verb === 'open') return deletion;
  // With no label, prefer the icon to a state setter.
  if (mark && shown.length === 0 && /^(set|select)$/.test(handler?.verb ?? '')) return mark;
  if (!agrees && !handlers[0]?.isVague) return handler ?? mark;
  return handler ?? mark ?? topics.find(isTheWork) ?? label ?? handlers.find(({ isVague }) => isVague);
}
