import { attribute, isTrue, type Entry } from '../dom/entry.js';
import { ancestorsOf, roleOf } from './aria.js';
import { mainOf, nativeOf, type Parts } from './control.js';

/** Whether an input is kept from people, as those are in which a widget holds its value for the form. */
export function isConcealed(entry: Entry): boolean {
  const { type, hidden, style } = nativeOf(entry);
  const isOutOfReach = isTrue(entry, 'aria-hidden') || (entry.inert && attribute(entry, 'tabindex') === '-1');
  return (
    type !== 'file' && (type === 'hidden' || isOutOfReach || hidden !== false || style?.display === 'none')
  );
}

function fits(twin: Entry, parts: Parts): boolean {
  const { type } = nativeOf(twin);
  const main = mainOf(parts);
  const role = roleOf(parts.items[0] ?? main);
  if (main.form !== twin.form || main.field !== twin.field) return false;
  if (type === 'checkbox') return main === parts.handle && /^(checkbox|switch)$/.test(role);
  if (type === 'radio') return role === 'radio';
  const isWidget = /^(combobox|spinbutton)$/.test(role) || main.names.includes('aria-roledescription');
  return (
    Boolean(parts.handle) ||
    isWidget ||
    parts.inputs.length > 2 ||
    (type === 'number' && main.tag === 'input')
  );
}

/** Which of the fields before and after a concealed input it belongs to, if either. */
export function ownerOf(twin: Entry, neighbours: (Parts | undefined)[]): Parts | undefined {
  const { element } = twin;
  // A form's own hidden inputs, such as its tokens, may stand beside any field.
  const isPlain = nativeOf(twin).type === 'hidden' || !twin.inert;
  const [before] = neighbours;
  if (!isPlain && before && mainOf(before).element.nextElementSibling === element && fits(twin, before))
    return before;
  for (const above of ancestorsOf(element, 3)) {
    const inside = neighbours.filter((parts) => parts && above.contains(mainOf(parts).element));
    if (isPlain && inside.length > 1) return undefined;
    if (inside.length > 0) return inside.find((parts) => parts && fits(twin, parts));
  }
  return isPlain ? undefined : neighbours.find((parts) => parts && fits(twin, parts));
}
