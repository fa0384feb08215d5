import { attribute, entryAt, type Entry } from '../dom/entry.js';
import { borrowedText, givenName, labelElements, labelsOf } from '../dom/text.js';
import { ancestorsOf, pointedAt, roleOf } from '../widgets/aria.js';
import { isChoice } from '../widgets/choices.js';
import { ask, mainOf, type Control } from '../widgets/control.js';

const CONTROLS =
  'input:not([type=hidden],[aria-hidden=true]),select,textarea,button,[role=combobox],[role=slider],[aria-checked]';

/** A widget's name often takes in the value that it shows, and its label may be for an element that is no input. */
function widgetName(handle: Entry): string | undefined {
  const { element, labels } = handle;
  const textOf = (sources: (Element | null)[]) => borrowedText(handle, sources, (child) => child === element);
  return (
    handle.contract.label ??
    textOf(pointedAt(element, 'aria-labelledby').filter((source) => !element.contains(source))) ??
    attribute(handle, 'aria-label') ??
    textOf(labels?.get(element.id) ?? labelElements(handle)) ??
    textOf([element.closest('label')])
  );
}

/** The name on a wrapper, or a label that stands before the field and is tied to no other. */
function nearbyLabel(field: Control): string | undefined {
  const { element } = field.handle ?? mainOf(field);
  for (const node of [element, ...ancestorsOf(element, 8)]) {
    if (node.matches('tr,li,section,dialog,[role=dialog],[role=tabpanel]')) break;
    const isNamed = node !== element && node.matches('[aria-label],[aria-labelledby]');
    if (isNamed && field.widget.kind !== 'input') return givenName(entryAt(node));
    const before = node.previousElementSibling;
    if (!before || before.matches(CONTROLS) || before.querySelector(CONTROLS)) {
      // The thumbs of a range share a label. Any other control before the field has taken it.
      if (before && !element.matches('[role=slider],[type=range]')) break;
      continue;
    }
    const label = before.matches('label') ? before : before.querySelector('label');
    const target = label?.control;
    if (label && (!target || node.contains(target))) return borrowedText(field.entry, [label]);
  }
  return undefined;
}

/** What a person would call the field, if anything says. */
export function ownLabel(field: Control): string | undefined {
  const { entry, inputs, handle, widget } = field;
  const caption = (container: Element | null) =>
    borrowedText(entry, [container?.querySelector('legend,label') ?? null]);

  function groupName() {
    const group = mainOf(field).element.closest('fieldset,[role=radiogroup],[role=group]');
    const text = group?.querySelector('legend,label');
    // The first label in a group may be that of its first choice.
    const isOfChoice =
      text?.matches('label') &&
      (text.querySelector(CONTROLS) ?? text.control?.matches('[type=radio],[type=checkbox],[role=radio]'));
    return (group && givenName(entryAt(group))) ?? (isOfChoice ? undefined : caption(group));
  }

  const isGroup = widget.kind === 'code' || (inputs.some(isChoice) && field.type !== 'checkbox');
  let name = isGroup
    ? ((entry === inputs[0] ? field.contract.label : givenName(entry)) ?? groupName())
    : ask(field, (part) => (part === handle ? widgetName(part) : (givenName(part) ?? labelsOf(part))));
  if (handle && roleOf(handle) === 'slider') {
    // The thumbs of a range may be named "Minimum" and "Maximum", and the range itself on a plain wrapper.
    const range = ancestorsOf(handle.element, 2).find((above) => above.matches('[aria-label]:not([role])'));
    const outer = range?.getAttribute('aria-label');
    if (outer && name && !name.includes(outer)) name = `${outer} ${name}`;
  }
  return (
    name ??
    (entry === handle ? (handle.tag === 'fieldset' ? groupName() : undefined) : caption(entry.element)) ??
    nearbyLabel(field) ??
    (widget.kind === 'code' ? ask(field, (part) => labelsOf(part) ?? givenName(part)) : undefined) ??
    ask(field, (part) => attribute(part, 'title') ?? attribute(part, 'placeholder'))
  );
}
