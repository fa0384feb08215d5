import { redactor } from '../read/secrets.js';
import { defined } from '../core/defined.js';
import { addCustom } from '../read/describe.js';
import { isAction, isNavItem, type Entry } from '../dom/entry.js';
import { containerId, formIdOf, idOf } from '../dom/ids.js';
import { readPage } from '../read/page.js';
import type { Session } from '../core/session.js';
import type { Outcome, RuntimeEvent, Step, Target } from '../core/types.js';

const KEPT = 200;

/** Who did it, and to what. */
export type Subject = Partial<RuntimeEvent> & Pick<RuntimeEvent, 'source'>;

/** Names the control, or else the form, that an event is about. It is read early, as the element may go. */
export function subjectOf(
  session: Session,
  source: RuntimeEvent['source'],
  entry: Entry,
  form?: Entry,
): Subject {
  const action = entry.contract.action ?? form?.contract.action;
  const subject = {
    source,
    actionId: isAction(entry) || isNavItem(entry) ? idOf(entry) : undefined,
    action,
    formId: form && (containerId(form) ?? action) && formIdOf(form, action),
    entity: entry.entity,
    entityId: entry.entityId,
  };
  return addCustom(subject, entry, session);
}

export function log(session: Session, type: RuntimeEvent['type'], details: Subject): void {
  if (session.signal.aborted) return;
  const event: RuntimeEvent = defined({ type, timestamp: Date.now(), ...details });
  if (event.message) event.message = redactor(readPage(session))(event.message);
  if (session.events.push(event) > KEPT) session.events.shift();
  for (const listener of session.listeners) {
    try {
      listener({ ...event });
    } catch (error) {
      console.error(error);
    }
  }
}

/** Logs how a run ended, if the page declared it. */
export function logEnd(
  session: Session,
  subject: Subject,
  { status, message }: { status?: string; message?: string },
): void {
  if (status === 'success') log(session, 'action_completed', { ...subject, result: status });
  if (status === 'error') log(session, 'action_failed', { ...subject, result: status, message });
  // An agent's refusals are all logged in one place, as its call ends.
  if (status === 'invalid' && subject.source === 'user')
    log(session, 'action_refused', { ...subject, result: 'invalid-input' });
}

export function logRefusal(session: Session, step: Step | undefined, { code, message }: Outcome): void {
  const { trigger, fill, submit } = (step ?? {}) as {
    trigger?: Target;
    fill?: string | null;
    submit?: string;
  };
  const named =
    typeof trigger === 'object'
      ? { action: trigger.action, entityId: trigger.entityId?.toString() }
      : { actionId: trigger };
  log(session, 'action_refused', {
    source: 'agent',
    ...named,
    formId: fill ?? submit,
    result: code,
    message,
  });
}
