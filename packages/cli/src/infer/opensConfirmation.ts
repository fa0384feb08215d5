import { isTrigger, nameOf } from '../markup/recognize.js';
import { ancestorsOf, findInside, has, textOf, type SourceElement } from '../markup/tree.js';
import { handlerClues } from './handlerClues.js';
import { isDialog, type FileContext } from './surroundings.js';

/** The parts of a trigger. Any other component, such as `DeleteButton`, may have a handler inside. */
const PLAIN = /^(button|div|span|(Icon)?Button|ActionIcon|Tooltip\w*|\w*(Dialog|Sheet|Drawer)Trigger)$/;

/** Whether it has no way to run code, apart from a dialog's own `onOpenChange={setOpen}`. */
const isInert = ({ attributes, spreads }: SourceElement) =>
  spreads.length === 0 &&
  [...attributes].every(([name, { code }]) =>
    name === 'onopenchange'
      ? /^set\w*Open$/.test(code?.source ?? '') && !code?.calls().some(({ isLocal }) => isLocal)
      : !/^on|action$|^(form|href|to|render)$|^handle/.test(name),
  );

/**
 * Whether the markup proves that a button only opens a dialog, in which another button deletes. That one has the guard.
 * A handler is never proof, since an effect may act on the state that it sets.
 */
export function opensConfirmation(element: SourceElement, context: FileContext): boolean {
  const chain = [element, ...ancestorsOf(element)];
  const dialog = chain.find(isDialog);
  if (!dialog) return false;
  const parts = chain.slice(0, chain.indexOf(dialog));
  const opens = parts.some((part) => isTrigger(part) || part.slot?.startsWith('trigger'));
  // A click also reaches what is around the dialog.
  const isCaught = chain.some((each) => has(each, 'onclick') || context.recognize(each) === 'form');
  const deletes = (button: SourceElement) =>
    context.recognize(button) === 'button' &&
    handlerClues(button, context).some(
      ({ type, source }) => type === 'delete' && !source.startsWith('it calls set'),
    );
  return (
    opens &&
    !isCaught &&
    isInert(dialog) &&
    parts.every((part) => isInert(part) && PLAIN.test(nameOf(part)) && textOf(part, 'type') !== 'submit') &&
    findInside(dialog, deletes) !== undefined
  );
}
