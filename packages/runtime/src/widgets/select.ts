import { readContract } from '@cortexui/contract';
import { collapse, REDACTED } from '../dom/text.js';
import { mainOf, nativeOf, toOption, type Widget } from './control.js';

const isHiddenFromAgents = (option: Element) =>
  readContract(option).hidden || readContract(option.parentElement ?? option).hidden;

const isOffered = (option: HTMLOptionElement) =>
  option.style.display !== 'none' &&
  !option.matches('[hidden],optgroup[hidden] *') &&
  !isHiddenFromAgents(option);

/** A native `select`. */
export const select: Widget = {
  kind: 'select',
  recognise: ({ inputs: [first] }) =>
    first?.tag === 'select' && (nativeOf(first).multiple ? 'multiselect' : 'select'),
  value(control) {
    const values = [...nativeOf(mainOf(control)).options]
      .filter((option) => option.selected)
      .map((option) => (isHiddenFromAgents(option) ? REDACTED : option.value));
    return control.type === 'multiselect' ? values : (values[0] ?? '');
  },
  options: (control) =>
    [...nativeOf(mainOf(control)).options]
      .filter(isOffered)
      .map((option) =>
        toOption(option.value, collapse(option.label), option.matches('[disabled],optgroup[disabled] *')),
      ),
};
