import type { FieldValue } from '@cortexui/contract';
import { dispatch, FIELD_EVENT, type FieldAccess } from '@cortexui/contract/internal';

/** A custom control's value, which no native control of its form carries. */
export interface CustomValue {
  name: string;
  value: FieldValue;
  element: Element;
}

/** The values of the custom controls in a form that are named and not disabled. */
export function customValuesOf(form: HTMLFormElement): CustomValue[] {
  const controls = form.querySelectorAll<HTMLInputElement>('input,select,textarea');
  const nativeNames = new Set([...controls].map(({ name }) => name));
  return [...form.querySelectorAll('[data-ai-field-name]')].flatMap((element): CustomValue | [] => {
    const name = element.getAttribute('data-ai-field-name') ?? '';
    if (nativeNames.has(name) || element.closest('[data-ai-state=disabled],fieldset:disabled')) return [];
    const access: FieldAccess = {};
    dispatch(element, FIELD_EVENT, access);
    const value = access.get?.();
    // A list holds its number of rows. The rows' own fields make up its value, unless it has none.
    if (element.matches('[data-ai-field-type=list]')) return value === 0 ? { name, value: [], element } : [];
    return value === undefined ? [] : { name, value, element };
  });
}

/** Adds the custom controls' values to a form's data, written as native controls would write them. */
export function addCustomValues(form: HTMLFormElement, data: FormData): FormData {
  for (const { name, value } of customValuesOf(form).filter((custom) => !data.has(custom.name))) {
    for (const item of [value].flat()) {
      if (item !== false) data.append(name, item === true ? 'on' : String(item ?? ''));
    }
  }
  return data;
}
