import type { Call } from '../core/call.js';
import { aborted, isOutcome, isUnavailable, refuse } from '../core/refusals.js';
import { quote } from '../core/quote.js';
import type { GuardHook, Outcome } from '../core/types.js';
import { settle, unlessAborted } from '../core/waiting.js';
import { redactor } from '../read/secrets.js';
import { fingerprint, type Intent } from './fingerprint.js';
import { checkRate } from './rateLimit.js';

/** Only a plain `true` is a yes. A hook that throws gives no answer at all. */
async function ask(
  hook: GuardHook,
  { page, request }: Intent,
  { signal }: Call,
): Promise<boolean | 'unavailable' | undefined> {
  try {
    return (await unlessAborted(hook(structuredClone(redactor(page)(request)), { signal }), signal)) === true;
  } catch (error) {
    if (isUnavailable(error)) return 'unavailable';
    console.error(error);
    return undefined;
  }
}

/**
 * The gate that every step passes. `read` says what the step would do now, and is called again after each decision.
 * `act` runs in the same tick as the last `read`, so nothing can change in between.
 */
export async function gate<Read extends Intent, Result>(
  call: Call,
  read: () => Read | Outcome,
  act: (intent: Read) => Promise<Result>,
): Promise<Result | Outcome> {
  const { session, signal } = call;
  const first = read();
  if (isOutcome(first)) return first;
  const { request, element } = first;
  const name = quote(request.action ?? request.id);
  const { allow, confirm } = session.settings;

  const runs = checkRate(session, request);
  if (isOutcome(runs)) return runs;
  const byHand = 'Ask the user to do it themselves.';
  const notAllowed = refuse('not-allowed', `The app has not allowed agents to run ${name}. ${byHand}`);
  const unaskable = refuse(
    'confirmation-required',
    `${name} needs a person's yes, and nobody could be asked. ${byHand}`,
  );
  if (request.approvalRequired && !allow) return notAllowed;

  let intent = first;
  const before = allow || request.confirmationRequired ? fingerprint(first) : '';
  /** Whether the step is no longer the one that was asked about. */
  function isStale() {
    const now = read();
    if (isOutcome(now)) return true;
    intent = now;
    // With no record id to compare, it must be the very same element.
    return fingerprint(now) !== before || (request.entityId === undefined && now.element !== element);
  }
  const stale = refuse(
    'stale',
    `The page changed while ${name} was being decided. Read it again, then call again.`,
  );

  if (allow) {
    const isAllowed = await ask(allow, first, call);
    if (signal.aborted) return aborted();
    if (isAllowed !== true) return notAllowed;
    if (isStale()) return stale;
  }
  if (request.confirmationRequired) {
    const isConfirmed = confirm && (await ask(confirm, intent, call));
    // Let the confirmation dialog close before reading the page again.
    if (confirm) await settle(session.window.document);
    if (signal.aborted) return aborted();
    if (isConfirmed === 'unavailable')
      return refuse('unavailable', 'The dialog that asks a person did not load, so nothing ran. Call again.');
    if (isConfirmed === undefined) return unaskable;
    if (!isConfirmed)
      return refuse(
        'declined',
        `The person declined ${name}. Do not retry: ask them what they want instead.`,
      );
    if (isStale()) return stale;
    call.step.isConfirmed = true;
  }
  if (signal.aborted) return aborted();
  runs.push(Date.now());
  return act(intent);
}
