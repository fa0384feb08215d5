import type { FieldValue } from '@cortexui/contract';
import { attribute } from '../../dom/entry.js';
import { controlOf, isChoice, isControlShown, type FieldNode } from '../../read/fields/collect.js';
import { choiceValue, isNative, rawValue } from '../../read/fields/value.js';
import { click, edit, leave, setValue } from '../../dom/input.js';
import { flush } from '../../core/waiting.js';

/** Whether there is any way to write to the field. */
export function isWritable(field: FieldNode): boolean {
  const { entry, access } = field;
  if (access.get) return Boolean(access.set);
  return (
    isNative(field) ||
    entry.names.includes('aria-checked') ||
    (entry.names.includes('contenteditable') && attribute(entry, 'contenteditable') !== 'false')
  );
}

/** Changes a field through the events that a person's input would cause. */
export async function write(field: FieldNode, value: FieldValue): Promise<void> {
  const { entry, access, controls } = field;
  const [first] = controls;
  const { element } = first ?? entry;
  const chosen = new Set([value].flat());
  const text = String(value ?? '');

  if (access.set) access.set(value);
  else if (!first) {
    if (typeof value !== 'boolean') edit(element, () => (element.textContent = text));
    else if (rawValue(field) !== value) click(element);
  } else if (isChoice(first)) {
    for (const each of controls.filter(isControlShown)) {
      const control = controlOf(each);
      const isWanted = typeof value === 'boolean' ? value : chosen.has(choiceValue(each));
      if (control.checked === isWanted || control.disabled || (control.type === 'radio' && !isWanted))
        continue;
      click(control);
      // The next click must meet a handler that has seen this one.
      await flush();
    }
  } else if (first.tag === 'select') {
    const { options, multiple } = controlOf(first);
    const choose = () => {
      for (const option of options) option.selected = chosen.has(option.value);
    };
    edit(element, multiple ? choose : () => setValue(element, text));
  } else edit(element, () => setValue(element, text));

  await flush();
  leave(element);
  await flush();
}
