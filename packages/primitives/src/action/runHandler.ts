import { ACTION_EVENT, AGENT_ACTIVE, dispatch, type ActionReport } from '@cortexui/contract/internal';
import type { ActionError } from './ActionError.js';

/** What `onAction` is told about the run. */
export interface ActionContext {
  /** Who started it. */
  source: 'user' | 'agent';
  /** Gives the agent that called a JSON value. Nothing else reaches it: return values never do. */
  respond: (data: unknown) => void;
}

function toFailure(error: unknown): ActionReport {
  const { name, message, code, fields } = Object(error) as Partial<ActionError>;
  const text = typeof error === 'string' ? error : message;
  const failure: ActionReport = {
    status: 'error',
    message: (typeof text === 'string' && text) || 'The action failed.',
  };
  return name === 'ActionError' ? { ...failure, code, fields } : failure;
}

/**
 * Runs a handler and publishes how it ends to whoever listens on the DOM.
 * `onEnd` is called once, at once if the handler is synchronous.
 */
export function runHandler(
  element: Element,
  handler: (context: ActionContext) => unknown,
  onEnd: (report: ActionReport, error?: unknown) => void,
): void {
  let publish: (report: ActionReport) => void;
  dispatch(element, ACTION_EVENT, new Promise((resolve) => (publish = resolve)));

  let data: unknown;
  const end = (report: ActionReport, error?: unknown) => {
    publish({ ...report, data });
    onEnd(report, error);
  };
  const fail = (error: unknown) => end(toFailure(error), error);

  let returned: PromiseLike<unknown> | undefined;
  try {
    returned = handler({
      source: element.hasAttribute(AGENT_ACTIVE) ? 'agent' : 'user',
      respond: (value) => void (data = value),
    }) as typeof returned;
  } catch (error) {
    return fail(error);
  }
  if (typeof returned?.then === 'function') returned.then(() => end({ status: 'success' }), fail);
  else end({});
}
