import type { Field } from '../core/types.js';
import { choiceLabel, choiceValue } from '../widgets/choices.js';
import { toOption, type Control } from '../widgets/control.js';
import { describeField, fieldName } from './fields.js';
import { controlsIn, type Page } from './page.js';

/** The fields that are not part of a list's rows. A row's field is named as `items.0.sku` is. */
export function outsideLists(fields: Field[]): Field[] {
  const lists = fields.filter(({ type }) => type === 'list');
  return fields.filter((field) => !lists.some(({ name }) => field.name.startsWith(`${name}.`)));
}

/** What one row of a list takes, going by its first. A list with no rows keeps a hidden one as a sample. */
function describeRow(list: Control, page: Page): Field[] {
  const prefix = `${fieldName(list)}.0.`;
  const group = list.entry.element.parentElement;
  const fields = controlsIn(page).flatMap((control): Field | [] => {
    const { entry, widget, inputs } = control;
    if (entry.hidden || !fieldName(control)?.startsWith(prefix) || !group?.contains(entry.element)) return [];
    const { error: _error, ...field } = describeWithRow(control, page);
    // A sample's choices are out of sight, and would otherwise be left out.
    if (widget.kind === 'choices' && field.options?.length === 0) {
      const choices = inputs.filter(({ hidden }) => !hidden);
      field.options = choices.map((choice) => toOption(choiceValue(choice), choiceLabel(choice), false));
    }
    return { ...field, name: field.name.slice(prefix.length), value: null, state: 'idle' };
  });
  return outsideLists(fields);
}

/** Describes a field, and if it is a list, what its rows take. */
export function describeWithRow(control: Control, page: Page): Field {
  const field = describeField(control, page);
  return control.type === 'list' ? { ...field, row: describeRow(control, page) } : field;
}
