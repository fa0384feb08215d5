import { attribute, stateOf, type Entry } from '../dom/entry.js';
import { givenName, labelsOf, REDACTED, textOf } from '../dom/text.js';
import { isChosen, roleOf } from './aria.js';
import { toOption, type Widget } from './control.js';

export const itemLabel = (item: Entry): string =>
  givenName(item) ?? labelsOf(item) ?? textOf(item.element.closest('label') ?? item.element);

/** The value that an item or its hidden twin states, or else its label. */
export function itemValue(item: Entry): string {
  const twin = item.element.nextElementSibling;
  const twinValue = twin?.matches('input[type=radio]') ? twin.getAttribute('value') : null;
  return item.contract.value ?? attribute(item, 'value') ?? twinValue ?? itemLabel(item);
}

/** A `radiogroup`, or a `listbox` that is always open, with no native inputs. */
export const options: Widget = {
  kind: 'options',
  recognise({ handle, items }) {
    if (roleOf(items[0]) === 'radio') return 'radio';
    if (!handle || roleOf(handle) !== 'listbox') return undefined;
    return attribute(handle, 'aria-multiselectable') === 'true' ? 'multiselect' : 'select';
  },
  value({ items, type }) {
    const values = items
      .filter(({ element }) => isChosen(element))
      .map((item) => (item.hidden ? REDACTED : itemValue(item)));
    return type === 'multiselect' ? values : (values[0] ?? '');
  },
  options: ({ items }) =>
    items
      .filter(({ hidden }) => !hidden)
      .map((item) => toOption(itemValue(item), itemLabel(item), stateOf(item) === 'disabled')),
};
