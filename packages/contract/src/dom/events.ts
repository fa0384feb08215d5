import type { FieldValue } from '../vocabulary/types.js';

/**
 * Set on a control while an agent works on it. Its value is `confirmed` when a person has already
 * said yes to this very run, and `true` otherwise.
 */
export const AGENT_ACTIVE = 'data-ai-agent-active';

/** Dispatched by a control, a form or a field as its handler starts. Its `detail` is a `Promise<ActionReport>`. */
export const ACTION_EVENT = 'cortexui:action';

/** Dispatched by the runtime on a field. A custom control answers by filling in the `FieldAccess` in `detail`. */
export const FIELD_EVENT = 'cortexui:field';

/** Dispatched by the runtime on a table. A table that keeps a selection answers by filling in the `SelectionAccess`. */
export const SELECTION_EVENT = 'cortexui:selection';

/** How a handler ended. It travels as a promise so that it outlives the element. */
export interface ActionReport {
  /** Absent when the handler declared nothing. `invalid` means that validation stopped it from running. */
  status?: 'success' | 'error' | 'invalid';
  /** True if `success` only means that the handler resolved: it may have stopped without saving. */
  isAssumed?: boolean;
  code?: string;
  message?: string;
  fields?: Record<string, string>;
  data?: unknown;
}

export interface FieldAccess {
  get?: () => FieldValue | undefined;
  set?: (value: FieldValue) => void;
}

export interface SelectionAccess {
  /** The ids of all the selected records, rendered or not. */
  ids?: string[];
  /** The element that holds the actions on the selection. */
  actions?: Element | null;
}

/** Dispatches an event created in the element's own window, as frames and jsdom require. */
export function dispatch(element: Element, type: string, detail: unknown): void {
  const { CustomEvent } = element.ownerDocument.defaultView ?? globalThis;
  element.dispatchEvent(new CustomEvent(type, { bubbles: type === ACTION_EVENT, composed: true, detail }));
}
