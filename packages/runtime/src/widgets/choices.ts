import { isRendered } from '@cortexui/contract/internal';
import { stateOf, type Entry } from '../dom/entry.js';
import { givenName, labelElements, labelsOf, REDACTED } from '../dom/text.js';
import { mainOf, nativeOf, toOption, type Widget } from './control.js';

export const isChoice = (entry: Entry): boolean => /^(radio|checkbox)$/.test(nativeOf(entry).type);

/** Whether a person can see an input. A styled radio, checkbox or file input often shows only its label. */
export function isInputShown(entry: Entry): boolean {
  if (entry.hidden || entry.inert) return false;
  const goesByLabel = () => isChoice(entry) || nativeOf(entry).type === 'file';
  return isRendered(entry.element) || (goesByLabel() && labelElements(entry).some(isRendered));
}

export const choiceLabel = (choice: Entry) => givenName(choice) ?? labelsOf(choice) ?? nativeOf(choice).value;

/** Radios and checkboxes with no value would all be "on", so they go by their labels. */
export const choiceValue = (choice: Entry): string =>
  choice.names.includes('value') ? nativeOf(choice).value : choiceLabel(choice);

/** A native checkbox, or a group of radios or checkboxes. */
export const choices: Widget = {
  kind: 'choices',
  recognise({ inputs: [first, second] }, declared) {
    if (!first || !isChoice(first)) return undefined;
    if (nativeOf(first).type === 'radio') return 'radio';
    return second || declared === 'multiselect' ? 'multiselect' : 'checkbox';
  },
  value(control) {
    if (control.type === 'checkbox') return nativeOf(mainOf(control)).checked;
    const values = control.inputs
      .filter((input) => nativeOf(input).checked)
      .map((input) => (input.hidden ? REDACTED : choiceValue(input)));
    return control.type === 'multiselect' ? values : (values[0] ?? '');
  },
  options: ({ type, inputs }) =>
    type === 'checkbox'
      ? undefined
      : inputs
          .filter(isInputShown)
          .map((input) => toOption(choiceValue(input), choiceLabel(input), stateOf(input) === 'disabled')),
};
