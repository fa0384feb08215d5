import { joinContracts } from '@cortexui/contract/internal';
import { attribute, guardOf, isInput, isTrue, type Entry } from '../dom/entry.js';
import { choices, isChoice } from './choices.js';
import { nativeOf, type Control, type Parts } from './control.js';
import { accessOf, custom } from './custom.js';
import { editable } from './editable.js';
import { file } from './file.js';
import { input } from './input.js';
import { number } from './number.js';
import { readout } from './readout.js';
import { select } from './select.js';
import { toggle } from './toggle.js';

/** The first to recognise a field reads it: the contract, then native inputs, then ARIA. */
const WIDGETS = [custom, select, choices, file, number, input, toggle, editable];

function toControl(parts: Parts): Control {
  const isAxagNumber = /^(number|integer)$/i.test(attribute(parts.entry, 'axag-parameter-type') ?? '');
  const declared = parts.contract.fieldType ?? (isAxagNumber ? 'number' : undefined);
  for (const widget of WIDGETS) {
    const type = widget.recognise(parts, declared);
    if (type) return { ...parts, widget, type };
  }
  return { ...parts, widget: readout, type: declared ?? 'text' };
}

/** Groups entries into fields, visible or not. */
export function collectControls(entries: readonly Entry[]): Control[] {
  const found: Parts[] = [];
  const wrappers = new Map<Entry | undefined, Parts>();
  const groups = new Map<Entry | undefined, Map<string, Parts>>();

  function add(entry: Entry, inputs: Entry[]) {
    const access = entry.contract.role === 'field' ? accessOf(entry.element) : {};
    const parts = { entry, inputs, twins: [], contract: guardOf(entry), access };
    found.push(parts);
    return parts;
  }

  for (const entry of entries) {
    if (entry.field === entry) wrappers.set(entry, add(entry, []));
    if (!isInput(entry)) continue;
    const { type, name } = nativeOf(entry);
    if (/^(submit|button|reset|image)$/.test(type)) continue;

    const wrapper = wrappers.get(entry.field);
    const first = wrapper?.inputs[0];
    const isWrapped =
      wrapper && (!first || wrapper.access.get || (isChoice(entry) && nativeOf(first).name === name));
    if (type === 'hidden' || (wrapper && !isWrapped && isTrue(entry, 'aria-hidden'))) {
      wrapper?.twins.push(entry);
      continue;
    }
    // Checkboxes under one name are one field, unless their ids or their records tell them apart.
    const key =
      type === 'radio' ? `radio ${name}` : JSON.stringify([name, entry.contract.id, entry.entityId]);
    const inForm = groups.get(entry.form) ?? new Map<string, Parts>();
    const owner = isWrapped ? wrapper : name && isChoice(entry) ? inForm.get(key) : undefined;

    if (owner?.entry.hidden && !entry.hidden) {
      // A choice that is hidden from agents does not speak for its group.
      Object.assign(owner, { entry, inputs: [entry, ...owner.inputs], contract: guardOf(entry) });
    } else if (owner) {
      owner.inputs.push(entry);
      owner.contract = joinContracts(owner.contract, guardOf(entry));
    } else {
      const parts = add(entry, [entry]);
      if (isChoice(entry)) groups.set(entry.form, inForm.set(key, parts));
    }
  }
  return found.map(toControl);
}
