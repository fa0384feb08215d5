import { ACTION_EVENT, AGENT_ACTIVE, dispatch, type ActionReport } from '@cortexui/contract/internal';
import type { ActionError } from './ActionError.js';

/** What `onAction` is told about the run. */
export interface ActionContext {
  /** Who started it. */
  source: 'user' | 'agent';
  /** Sends a JSON value to the calling agent. The handler's return value is never sent. */
  respond: (data: unknown) => void;
}

/** What one of our own handlers returns to say exactly how it ended. Nothing goes to `onError`. */
export class Ending {
  declare readonly report: ActionReport;

  constructor(report: ActionReport) {
    this.report = report;
  }
}

export function toFailure(error: unknown): ActionReport {
  const { name, message, code, fields } = Object(error) as Partial<ActionError>;
  const text = typeof error === 'string' ? error : message;
  const failure: ActionReport = {
    status: 'error',
    message: (typeof text === 'string' && text) || 'The action failed.',
  };
  return name === 'ActionError' ? { ...failure, code, fields } : failure;
}

/** An `ActionError` is an answer that the app expected, so it is not logged. */
export function logUnexpected(error: unknown): void {
  if (!toFailure(error).code) console.error(error);
}

/**
 * Runs a handler, and reports its outcome in a DOM event.
 * `onEnd` is called once, at once if the handler is synchronous.
 */
export function runHandler(
  element: Element,
  handler: (context: ActionContext) => unknown,
  onEnd: (report: ActionReport, thrown?: { error: unknown }) => void,
): void {
  let publish: (report: ActionReport) => void;
  dispatch(element, ACTION_EVENT, new Promise((resolve) => (publish = resolve)));

  let data: unknown;
  const end = (report: ActionReport, thrown?: { error: unknown }) => {
    publish({ ...report, data });
    onEnd(report, thrown);
  };
  const fail = (error: unknown) => end(toFailure(error), { error });
  const finish = (value: unknown, report: ActionReport) =>
    end(value instanceof Ending ? value.report : report);

  let returned: PromiseLike<unknown> | undefined;
  try {
    returned = handler({
      source: element.hasAttribute(AGENT_ACTIVE) ? 'agent' : 'user',
      respond: (value) => void (data = value),
    }) as typeof returned;
  } catch (error) {
    return fail(error);
  }
  if (typeof returned?.then === 'function')
    returned.then((value) => finish(value, { status: 'success' }), fail);
  else finish(returned, {});
}
