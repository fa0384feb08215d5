import { readContract } from '@cortexui/contract';
import { collapse, REDACTED } from '../dom/text.js';
import { mainOf, nativeOf, toOption, type Control, type Widget } from './control.js';

const isHiddenFromAgents = (option: Element) =>
  readContract(option).hidden || readContract(option.parentElement ?? option).hidden;

const isOffered = (option: HTMLOptionElement) =>
  option.style.display !== 'none' &&
  !option.matches('[hidden],optgroup[hidden] *') &&
  !isHiddenFromAgents(option);

// In jsdom each step through `select.options` searches all of them.
const optionsIn = (control: Control) => [...mainOf(control).element.querySelectorAll('option')];

/** A native `select`. */
export const select: Widget = {
  kind: 'select',
  recognise: ({ inputs: [first] }) =>
    first?.tag === 'select' && (nativeOf(first).multiple ? 'multiselect' : 'select'),
  value(control) {
    const values = optionsIn(control)
      .filter((option) => option.selected)
      .map((option) => (isHiddenFromAgents(option) ? REDACTED : option.value));
    return control.type === 'multiselect' ? values : (values[0] ?? '');
  },
  options: (control) =>
    optionsIn(control)
      .filter(isOffered)
      .map((option) =>
        toOption(option.value, collapse(option.label), option.matches('[disabled],optgroup[disabled] *')),
      ),
};
