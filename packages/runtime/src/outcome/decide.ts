import type { ActionReport } from '@cortexui/contract/internal';
import { defined } from '../core/defined.js';
import { quote } from '../core/quote.js';
import type { Outcome } from '../core/types.js';

/** Everything that is known of a step once it is over. It is plain data, so Node can gather it too. */
export interface Evidence {
  /** Why the step did not go on to trigger or submit anything. */
  refusal?: Outcome | undefined;
  /** What its control, form or fields declared. For `fill` and `scroll`, what the step itself has checked. */
  declared?: ActionReport | undefined;
  /** Whether its control, form or fields were still running at the timeout. */
  isRunning?: boolean | undefined;
  /** The fields that are in error, of those that it wrote or submitted. */
  fieldErrors?: Record<string, string> | undefined;
  /** The message of a region that it waited for, and that ended in error. */
  regionError?: string | undefined;
  /** The name of a region that was still busy at the timeout. */
  busyRegion?: string | undefined;
  /** A new alert: `error` if it says that it is one or lies in the form, and otherwise `plain`. */
  alert?: 'plain' | 'error' | undefined;
  /** A guarded action that the page tried to start, and that was stopped. */
  stopped?: string | undefined;
  /** Whether the form ran or went away while it was being filled, so that its button was not pressed. */
  hasSentItself?: boolean | undefined;
  /** The fields that it changed. */
  written?: string[] | undefined;
  isConfirmed?: boolean | undefined;

  /** Seen from outside the page: the outcome that the page gave before the rest of this evidence came. */
  inPage?: Outcome | undefined;
  /** A full page load that followed. `failure` is the network's error, or the server's. */
  load?: { state: 'none' | 'loading' | 'loaded'; failure?: string | undefined } | undefined;
  /** Why the page could not be reached. */
  fault?: { code?: string | undefined; message: string } | undefined;
  /** Whether the page stopped answering. */
  isSilent?: boolean | undefined;
}

const READ_LATER = 'Do not retry: read the page later for the result.';
const DID_SUCCEED = 'The action itself reported success: do not repeat it.';

const sentences = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(' ') || undefined;

export const withNote = (outcome: Outcome, note: string): Outcome => ({
  ...outcome,
  message: sentences(outcome.message, note),
});

function judge(evidence: Evidence): Outcome {
  const { refusal, declared = {}, regionError, busyRegion, alert, stopped, hasSentItself } = evidence;
  const { status, code, message, data, isAssumed } = declared;
  const all = { ...evidence.fieldErrors, ...declared.fields, ...refusal?.fields };
  const fields = Object.keys(all).length > 0 ? all : undefined;
  const isProven = status === 'success' && !isAssumed;

  if (refusal) return { ...refusal, fields };
  if (evidence.fault) return { status: 'error', ...evidence.fault };
  if (evidence.isSilent) return { status: 'pending', message: `The page is not responding. ${READ_LATER}` };
  // An error that is on show while the run goes on may be left from the last one.
  if (evidence.isRunning) return { status: 'pending', message: `Still running. ${READ_LATER}` };
  if (status === 'invalid') {
    const advice = 'The form was not submitted. Correct its fields and submit again.';
    return { status: 'refused', code: 'invalid-input', message: message ?? advice, fields };
  }
  if (status === 'error')
    return { status, code, message: message || 'The page reported a failure.', fields, data };
  if (fields) {
    const advice = isProven && 'It also reported success: check before you repeat it.';
    return {
      status: 'error',
      message: sentences('The page shows an error on a field.', advice),
      fields,
      data,
    };
  }
  if (regionError !== undefined) {
    return {
      status: 'error',
      code: 'load-failed',
      message: sentences(regionError, isProven && DID_SUCCEED),
      data,
    };
  }
  if (busyRegion !== undefined) {
    const waiting = `${quote(busyRegion)} is still loading.`;
    return { status: 'pending', message: sentences(waiting, isProven && DID_SUCCEED, READ_LATER), data };
  }

  const isAlerted = status === 'success' && (alert === 'error' || (alert === 'plain' && isAssumed));
  const doubt = sentences(
    isAlerted && 'An alert appeared, so it may not have worked: see the statuses.',
    hasSentItself &&
      'The form ran by itself as it was filled, so its button was not pressed. Check before you submit again.',
  );
  const isSuccess = status === 'success' && !doubt && stopped === undefined;
  return { status: isSuccess ? 'success' : 'triggered', message: sentences(message, doubt), data };
}

/** A page load is never taken for a success, and does not undo what the page declared before it left. */
function afterLoad(outcome: Outcome, { state, failure }: NonNullable<Evidence['load']>): Outcome {
  const { status } = outcome;
  if (state === 'none') return outcome;
  if (state === 'loading') {
    const note = sentences(status === 'success' && DID_SUCCEED, 'A new page is still loading.', READ_LATER);
    const isOpen = status === 'success' || status === 'triggered';
    return { ...outcome, status: isOpen ? 'pending' : status, message: sentences(outcome.message, note) };
  }
  // What changed on the old page no longer matters.
  const left = { ...outcome, changes: undefined };
  if (!failure) return withNote(left, 'A new page loaded.');
  return withNote(
    status === 'triggered' ? { ...left, status: 'error', code: 'load-failed' } : left,
    `The next page failed to load: ${failure}.`,
  );
}

/** The outcome of a step. Every status of a step that was not refused outright comes from here. */
export function decide(evidence: Evidence): Outcome {
  const { inPage, load, stopped, written = [], isConfirmed } = evidence;
  let outcome = inPage ?? judge(evidence);
  if (stopped !== undefined) {
    const note = `The page then tried to start the guarded ${quote(stopped)}, which was stopped. Call that one itself.`;
    outcome = withNote(outcome, note);
  }
  if (load) outcome = afterLoad(outcome, load);
  if (outcome.status === 'refused' && written.length > 0) outcome = { ...outcome, written };
  return defined(isConfirmed ? { ...outcome, confirmed: true } : outcome);
}
