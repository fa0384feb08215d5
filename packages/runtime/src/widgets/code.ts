import { attribute, type Entry } from '../dom/entry.js';
import { ancestorsOf } from './aria.js';
import { nativeOf, type Parts, type Widget } from './control.js';

/** A box for one character. One with a name or a contract of its own is a field of its own. */
function isBox(entry: Entry): boolean {
  const { name, maxLength, size, pattern, type } = nativeOf(entry);
  const isForOne =
    maxLength === 1 ||
    size === 1 ||
    pattern?.endsWith('{1}') ||
    /(character|digit) \d/i.test(attribute(entry, 'aria-label') ?? '') ||
    attribute(entry, 'autocomplete') === 'one-time-code';
  return (
    isForOne &&
    !name &&
    !entry.contract.fieldName &&
    !entry.inert &&
    /^(text|tel|number|password)$/.test(type)
  );
}

/** Whether an input is the next box of the code that `parts` has begun. */
export function continuesCode({ inputs }: Parts, entry: Entry): boolean {
  const last = inputs.at(-1);
  if (!last || !isBox(last) || !isBox(entry)) return false;
  const around = last.element.closest('[role=group],tr,li') ?? ancestorsOf(last.element, 3).at(-1);
  // A box with a label of its own begins another field.
  return Boolean(around?.contains(entry.element)) && !nativeOf(entry).labels?.length;
}

/** A one-time code or a PIN, with a box for each character. */
export const code: Widget = {
  kind: 'code',
  recognise: ({ inputs }) => inputs.length > 1 && 'text',
  value: ({ inputs }) => inputs.map((box) => nativeOf(box).value).join(''),
  limits: ({ inputs }) => ({ maxLength: inputs.length, pattern: undefined }),
};
