import { dispatch, FIELD_EVENT, type FieldAccess } from '@cortexui/contract/internal';
import type { Widget } from './control.js';

export function accessOf(element: Element): FieldAccess {
  const access: FieldAccess = {};
  dispatch(element, FIELD_EVENT, access);
  return access;
}

/** A control that answers the runtime's event with a getter, as one made with `useField` does. */
export const custom: Widget = {
  kind: 'custom',
  recognise: ({ access, entry }, declared) =>
    access.get && (declared ?? (entry.names.includes('aria-checked') ? 'checkbox' : 'text')),
  // Asked again each time, because a getter gives the value of the render that made it.
  value: ({ entry }) => accessOf(entry.element).get?.() ?? null,
};
