import { flush } from '../../core/waiting.js';
import { click, edit, setValue } from '../../dom/input.js';
import { choiceValue, isInputShown } from '../../widgets/choices.js';
import { mainOf, nativeOf } from '../../widgets/control.js';
import { mayBeDateBox, typeInDateBox } from './dateBox.js';
import type { Driver } from './driver.js';

export const input: Driver = ({ control, value }, call) => {
  const box = nativeOf(mainOf(control));
  const text = String(value ?? '');
  return mayBeDateBox(box, text || box.value)
    ? typeInDateBox(control, text, call)
    : edit(box, () => setValue(box, text));
};

export const select: Driver = (writing, call) => {
  const element = nativeOf(mainOf(writing.control));
  if (!element.multiple) return input(writing, call);
  const chosen = new Set([writing.value].flat());
  return edit(element, () => {
    for (const option of element.options) option.selected = chosen.has(option.value);
  });
};

export const choices: Driver = async ({ control, value }) => {
  const chosen = new Set([value].flat());
  for (const each of control.inputs.filter(isInputShown)) {
    const element = nativeOf(each);
    const isWanted = typeof value === 'boolean' ? value : chosen.has(choiceValue(each));
    if (element.checked === isWanted || element.disabled || (element.type === 'radio' && !isWanted)) continue;
    click(element);
    // Let the page render, or the next click would run a handler with stale state.
    await flush();
  }
};
