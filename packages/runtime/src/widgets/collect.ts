import { joinContracts } from '@cortexui/contract/internal';
import { attribute, entryAt, guardOf, isInput, isTrue, type Entry } from '../dom/entry.js';
import { pointedAt, roleOf, widgetRole } from './aria.js';
import { isChipList } from './chips.js';
import { choices, isChoice } from './choices.js';
import { code, continuesCode } from './code.js';
import { combobox } from './combobox.js';
import { mainOf, nativeOf, type Control, type Parts } from './control.js';
import { accessOf, custom } from './custom.js';
import { editable } from './editable.js';
import { file } from './file.js';
import { input } from './input.js';
import { number } from './number.js';
import { options } from './options.js';
import { readout } from './readout.js';
import { isSegmentsFull, segments } from './segments.js';
import { select } from './select.js';
import { slider } from './slider.js';
import { toggle } from './toggle.js';
import { isConcealed, ownerOf } from './twins.js';

/** The first to recognise a field reads it: the contract, then native inputs, then ARIA. */
const WIDGETS = [
  [custom],
  [select, choices, file, code, number, combobox, input],
  [toggle, options, segments, slider, editable],
].flat();

export function toControl(parts: Parts): Control {
  const isAxagNumber = /^(number|integer)$/i.test(attribute(parts.entry, 'axag-parameter-type') ?? '');
  const declared = parts.contract.fieldType ?? (isAxagNumber ? 'number' : undefined);
  for (const widget of WIDGETS) {
    const type = widget.recognise(parts, declared);
    if (type) return { ...parts, widget, type };
  }
  return { ...parts, widget: readout, type: declared ?? 'text' };
}

/** The element around radios, options or the segments of a date that makes them one field. */
function groupOf({ element }: Entry, role: string): Element | null {
  if (role === 'option') return element.closest('[role=listbox]');
  if (role === 'radio')
    return element.closest('[role=radiogroup],[role=group],fieldset') ?? element.parentElement;
  const group = role === 'spinbutton' ? element.closest('[role=group]') : null;
  return group?.querySelectorAll('[role=spinbutton]:not(input)')[1] ? group : null;
}

/** Groups entries into fields, visible or not. ARIA widgets count in a form or a field, or else `everywhere`. */
export function collectControls(entries: readonly Entry[], everywhere = false): Control[] {
  const found: Parts[] = [];
  const wrappers = new Map<Entry | undefined, Parts>();
  const groups = new Map<Entry | undefined, Map<string | Element, Parts>>();
  const withRole = new Map<Element, Entry>();
  const popups = new Set<Element>();
  /** Each concealed input, with how many fields came before it. */
  const concealed = new Map<Entry, number>();
  let widget: Parts | undefined;

  function add(entry: Entry, inputs: Entry[], handle?: Entry) {
    const access = entry.contract.role === 'field' && !handle ? accessOf(entry.element) : {};
    const parts = { entry, inputs, handle, items: [], twins: [], contract: guardOf(entry), access };
    found.push(parts);
    return parts as Parts;
  }

  function addWidget(entry: Entry, role: string) {
    const group = groupOf(entry, role);
    const isInside = widget?.handle?.element.contains(entry.element);
    if (group && widget?.handle?.element === group && !isSegmentsFull(widget)) widget.items.push(entry);
    else if (role === 'option' || (isInside && !widget?.items[0])) return;
    else {
      const handle = group ? (withRole.get(group) ?? entryAt(group)) : entry;
      widget = add(handle, [], handle);
      if (group) widget.items.push(entry);
    }
  }

  function addInput(entry: Entry, isInArea: boolean) {
    const { type, name } = nativeOf(entry);
    if (/^(submit|button|reset|image)$/.test(type)) return;
    const wrapper = wrappers.get(entry.field);
    const first = wrapper?.inputs[0];
    const isWrapped =
      wrapper && (!first || wrapper.access.get || (isChoice(entry) && nativeOf(first).name === name));
    if (type === 'hidden' || (wrapper && !isWrapped && isTrue(entry, 'aria-hidden'))) {
      if (wrapper) wrapper.twins.push(entry);
      else if (isInArea) concealed.set(entry, found.length);
      return;
    }
    const last = found.at(-1);
    if (isInArea && last && !wrapper?.access.get) {
      const owner = isConcealed(entry) && ownerOf(entry, [last]);
      if (owner && (owner.handle || !wrapper)) return void owner.twins.push(entry);
      if (continuesCode(last, entry)) return void last.inputs.push(entry);
      const role = roleOf(last.handle);
      // Older markup puts the role on an element around the input.
      if (/^(combobox|checkbox|switch)$/.test(role) && last.handle?.element.contains(entry.element))
        return void last.inputs.push(entry);
      // A number box under a slider's label shows the slider's value.
      const label = type === 'number' && !wrapper && attribute(entry, 'aria-labelledby');
      if (role === 'slider' && label && label === attribute(last.entry, 'aria-labelledby'))
        return void last.twins.push(entry);
    }
    // Checkboxes under one name are one field, unless their ids or their records tell them apart.
    // Radios with no name go by the group that they are in.
    const key =
      type === 'radio'
        ? name || groupOf(entry, type)
        : type === 'checkbox' && name && JSON.stringify([name, entry.contract.id, entry.entityId]);
    const inForm = groups.get(entry.form) ?? new Map<string | Element, Parts>();
    const owner = isWrapped ? wrapper : key ? inForm.get(key) : undefined;

    if (owner?.entry.hidden && !entry.hidden) {
      // A choice that is hidden from agents does not speak for its group.
      Object.assign(owner, { entry, inputs: [entry, ...owner.inputs], contract: guardOf(entry) });
    } else if (owner) {
      owner.inputs.push(entry);
      owner.contract = joinContracts(owner.contract, guardOf(entry));
    } else {
      // It may be the twin of a widget that comes after it.
      if (isInArea && isConcealed(entry)) concealed.set(entry, found.length);
      const parts = add(entry, [entry]);
      if (key) groups.set(entry.form, inForm.set(key, parts));
    }
  }

  for (const entry of entries) {
    if (entry.field === entry) wrappers.set(entry, add(entry, []));
    const isInArea = everywhere || (entry.form ?? entry.field) !== undefined;
    if (isInput(entry)) addInput(entry, isInArea);
    if (!isInArea || !entry.names.some((name) => name === 'role' || name === 'aria-haspopup')) continue;
    withRole.set(entry.element, entry);
    if (roleOf(entry) === 'combobox' || entry.names.includes('aria-haspopup'))
      for (const popup of pointedAt(entry.element, 'aria-controls', 'aria-owns')) popups.add(popup);
    // Like a popup, a list of chips is a part of its combobox.
    if (isChipList(entry.element)) popups.add(entry.element);
    const role = widgetRole(entry);
    if (role) addWidget(entry, role);
  }

  const merged = new Set<Parts | undefined>();
  for (const [twin, at] of concealed) {
    const own = found[at]?.entry === twin ? found[at] : undefined;
    const owner = ownerOf(twin, [found[at - 1], found[own ? at + 1 : at]]);
    owner?.twins.push(twin);
    if (owner) merged.add(own);
  }
  for (const parts of found) {
    const { handle } = parts;
    if (!handle) continue;
    const wrapper = wrappers.get(handle.field);
    const isPopup = [...popups].some((popup) => popup.contains(handle.element));
    const isTaken = wrapper && (wrapper.handle ?? wrapper.inputs.find((each) => !isConcealed(each)));
    if (wrapper && !isTaken && !isPopup) adopt(wrapper, parts);
    const isPart =
      wrapper && (!isTaken || wrapper.access.get || attribute(handle, 'aria-haspopup') === 'dialog');
    if (isPopup || isPart) merged.add(parts);
  }
  return found.filter((parts) => !merged.has(parts)).map(toControl);
}

/** A wrapper that carries the contract and the widget in it are one field. */
function adopt(wrapper: Parts, { handle, items, inputs, twins }: Parts) {
  const hidden = wrapper.inputs;
  Object.assign(wrapper, { handle, items, inputs, twins: [...hidden, ...wrapper.twins, ...twins] });
  wrapper.contract = joinContracts(wrapper.contract, guardOf(mainOf(wrapper)));
}
