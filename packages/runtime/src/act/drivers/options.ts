import { flush } from '../../core/waiting.js';
import { click } from '../../dom/input.js';
import { isChosen } from '../../widgets/aria.js';
import { mainOf } from '../../widgets/control.js';
import { itemLabel, itemValue } from '../../widgets/options.js';
import type { Driver } from './driver.js';

export const toggle: Driver = async ({ control, value }) => {
  const { element } = mainOf(control);
  const state = () => element.getAttribute('aria-checked') ?? 'false';
  // One that is partly checked may need a second press.
  for (let left = state() === 'mixed' ? 2 : 1; left > 0 && state() !== String(value); left--) {
    click(element);
    await flush();
  }
};

export const options: Driver = async ({ control, value }) => {
  const chosen = new Set([value].flat());
  const items = control.items.filter(({ hidden }) => !hidden);
  const byValue = items.filter((item) => chosen.has(itemValue(item)));
  const wanted = byValue.length > 0 ? byValue : items.filter((item) => chosen.has(itemLabel(item)));
  // In a single choice, picking one option clears the other.
  for (const item of control.type === 'multiselect' || wanted.length === 0 ? items : wanted) {
    if (isChosen(item.element) === wanted.includes(item)) continue;
    click(item.element);
    await flush();
  }
};
