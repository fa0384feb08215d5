import { isTrigger, nameOf } from '../markup/recognize.js';
import { ancestorsOf, findInside, has, textOf, type Call, type SourceElement } from '../markup/tree.js';
import { callsOf } from './handlerCalls.js';
import { handlerClues } from './handlerClues.js';
import { labelClue } from './markClues.js';
import { isDialog, type FileContext } from './surroundings.js';
import { isHighRisk } from './verbs.js';

/** The parts of a trigger. Any other component, such as `DeleteButton`, may have a handler inside. */
const PLAIN = /^(button|div|span|(Icon)?Button|ActionIcon|Tooltip\w*|\w*(Dialog|Sheet|Drawer)Trigger)$/;

/** Whether it has no way to run code, apart from a dialog's own `onOpenChange={setOpen}`. */
const isInert = ({ attributes, spreads }: SourceElement) =>
  spreads.length === 0 &&
  [...attributes].every(([name, { code }]) =>
    name === 'onopenchange'
      ? code?.calls().every(({ name, isLocal }) => !isLocal && /^set\w*Open$|^form\.reset$/.test(name))
      : !/^on|action$|^(form|href|to|render)$|^handle/.test(name),
  );

/**
 * Whether the markup proves that a button only opens a dialog, in which another button does the harm. That one has the guard.
 */
export function opensConfirmation(element: SourceElement, context: FileContext): boolean {
  const chain = [element, ...ancestorsOf(element)];
  const dialog = chain.find(isDialog);
  if (!dialog) return false;
  const parts = chain.slice(0, chain.indexOf(dialog));
  const opens = parts.some((part) => isTrigger(part) || part.slot?.startsWith('trigger'));
  // A click also reaches what is around the dialog.
  const isCaught = chain.some((each) => has(each, 'onclick') || context.recognize(each) === 'form');
  const harms = (button: SourceElement) =>
    button !== element &&
    context.recognize(button) === 'button' &&
    (handlerClues(button, context).some((clue) => isHighRisk(clue) && !clue.isSetter) ||
      (textOf(button, 'type') === 'submit' && isHighRisk(labelClue(button, context))));
  return (
    opens &&
    !isCaught &&
    isInert(dialog) &&
    parts.every((part) => isInert(part) && PLAIN.test(nameOf(part)) && textOf(part, 'type') !== 'submit') &&
    findInside(dialog, harms) !== undefined
  );
}

/** Whether it is the button of a general confirmation dialog, which runs a function that the dialog was given. */
export function confirmsForOthers(element: SourceElement, { path }: FileContext): boolean {
  const { name = '', props = [] } = element.component ?? {};
  const isGiven = (call: Call) =>
    props.some((prop) => call.name === prop || call.name.startsWith(`${prop}.`));
  const isConfirmation = /Confirm|Alert|Prompt|Warning/.test(name === 'Default' ? path : name);
  return callsOf(element).some(
    (call) =>
      !/close|cancel|dismiss|hide|open|(^|\.)set[A-Z]/i.test(call.name) &&
      isGiven(call) &&
      (isConfirmation || /(^|\.)on(Confirm|Ok|Yes)$/.test(call.name)),
  );
}
