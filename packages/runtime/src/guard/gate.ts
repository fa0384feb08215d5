import { withoutRecordId } from '@cortexui/contract/internal';
import { aborted, isOutcome, quote, refuse, type Call } from '../core/refusals.js';
import { settle, unlessAborted } from '../core/waiting.js';
import type { Page } from '../read/page.js';
import { screenContext } from '../read/screen.js';
import type { GuardHook, GuardRequest, Outcome } from '../core/types.js';
import { redactor } from '../read/secrets.js';

const PERIODS: Record<string, number> = { second: 1e3, minute: 6e4, hour: 36e5, day: 864e5 };

/** What an agent is about to do, as read from the page at one moment. */
export interface Intent {
  page: Page;
  request: GuardRequest;
  /** What it acts on. */
  element: Element | undefined;
  /** Whatever else a yes was given to, such as sensitive values. It is compared, and never shown. */
  unseen: unknown;
}

function fingerprint({ page, request, unseen }: Intent) {
  const { screen, entityId } = screenContext(page);
  // A bulk action acts on whatever is selected.
  const selected = page.entries
    .filter((entry) => entry.contract.state === 'selected')
    .map((entry) => [entry.contract.id, entry.entityId]);
  return JSON.stringify([request, unseen, screen, entityId, selected, page.session.window.location.href]);
}

/** The times of the recent runs that count against the request's rate limit, or a refusal. */
function checkRate({ session }: Call, { rateLimit, action, id, entityId }: GuardRequest): number[] | Outcome {
  if (!rateLimit) return [];
  const [count, unit = ''] = rateLimit.split('/');
  const period = PERIODS[unit] ?? 0;
  const name = withoutRecordId(action ?? id, entityId);
  const now = Date.now();
  const kept = (session.runs.get(name) ?? []).filter((time) => now - time < 864e5);
  session.runs.set(name, kept);
  const recent = kept.filter((time) => now - time < period);
  if (recent.length < Number(count)) return kept;
  const wait = Math.ceil(((recent.at(-Number(count)) ?? now) + period - now) / 1000);
  return refuse('rate-limited', `${quote(name)} is limited to ${rateLimit}. Try again in ${wait} s.`);
}

/** Only a plain `true` is a yes. A hook that throws gives no answer at all. */
async function ask(
  hook: GuardHook,
  { page, request }: Intent,
  { signal }: Call,
): Promise<boolean | undefined> {
  try {
    return (await unlessAborted(hook(structuredClone(redactor(page)(request)), { signal }), signal)) === true;
  } catch (error) {
    console.error(error);
    return undefined;
  }
}

/**
 * The one gate that every step passes. `read` says what the step would do now, and is asked again after each
 * decision. `act` is called in the same tick as the last look, so that nothing can change in between.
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

  const runs = checkRate(call, request);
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
    // With no record to go by, only the very same element is the same thing.
    return fingerprint(now) !== before || (request.entityId === undefined && now.element !== element);
  }
  const stale = refuse(
    'stale',
    `The page changed while ${name} was being decided. Read it again, then call again.`,
  );

  if (allow) {
    const isAllowed = await ask(allow, first, call);
    if (signal.aborted) return aborted();
    if (!isAllowed) return notAllowed;
    if (isStale()) return stale;
  }
  if (request.confirmationRequired) {
    const isConfirmed = confirm && (await ask(confirm, intent, call));
    // The dialog that asked must be gone before the page behind it can be judged.
    if (confirm) await settle(session.window.document);
    if (signal.aborted) return aborted();
    if (isConfirmed === undefined) return unaskable;
    if (!isConfirmed)
      return refuse(
        'declined',
        `The person declined ${name}. Do not retry: ask them what they want instead.`,
      );
    if (isStale()) return stale;
  }
  if (signal.aborted) return aborted();
  runs.push(Date.now());
  return act(intent);
}
