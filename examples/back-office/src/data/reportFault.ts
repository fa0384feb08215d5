import { ActionError } from '@cortexui/components';

/** An `ActionError` is an answer that the page already shows. Anything else is a fault, for your error tracker. */
export function reportFault(error: unknown) {
  if (!(error instanceof ActionError)) reportError(error);
}
