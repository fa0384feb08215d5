import { findUp, parentOf } from '@cortexui/contract/internal';
import type { Session } from '../core/session.js';
import { entryAt, isAction, isNavItem, stateOf, type Entry } from '../dom/entry.js';
import { fieldId, declaredName } from '../read/fields.js';
import { formSubmittedBy } from '../read/forms.js';
import { followRun } from '../read/runs.js';
import { rememberSecret, secretsOf } from '../read/secrets.js';
import { collectControls } from '../widgets/collect.js';
import { log, logEnd, subjectOf } from './log.js';

const OPERABLE = '[data-ai-action],[axag-intent],[data-ai-role]';

const targetOf = (event: Event) =>
  event.composedPath().find((node) => 'localName' in node) as Element | undefined;

function actionAt(element: Element | null): Entry | undefined {
  const found = findUp(element, (above) => above.matches(OPERABLE));
  const entry = found && entryAt(found);
  if (!entry) return undefined;
  return isAction(entry) || isNavItem(entry) ? entry : actionAt(parentOf(found));
}

/** Listens for what people do. Each event costs the depth of its target, never the size of the page. */
export function listenToPage(session: Session): void {
  let isScripted = false;
  /** Events that directly follow a person's click or key count as the person's, even during an agent's step. */
  function notePerson(event: Event) {
    watchRoots(event);
    const { step } = session;
    if (!step || isScripted) return;
    if (event.isTrusted) {
      step.isPersonActing = true;
      setTimeout(() => (step.isPersonActing = false));
    } else {
      // A label passes a scripted click on to its control, and some engines call that second click trusted.
      isScripted = true;
      queueMicrotask(() => (isScripted = false));
    }
  }

  // An event's own `isTrusted` will not do: a `submit` has it even when a script caused it.
  const agentStep = () => (session.step?.isPersonActing ? undefined : session.step);

  // A `submit` stays in its shadow root, so it is listened for in those where input last happened.
  let roots: EventTarget[] = [];
  function watchRoots(event?: Event) {
    for (const root of roots) root.removeEventListener('submit', onInnerSubmit, true);
    roots = event?.composedPath().filter((node) => (node as Node).nodeType === 11) ?? [];
    for (const root of roots) root.addEventListener('submit', onInnerSubmit, true);
  }
  function onInnerSubmit(event: Event) {
    if (targetOf(event)?.getRootNode() === event.currentTarget) onSubmit(event);
  }

  function track(entry: Entry, form: Entry | undefined) {
    const subject = subjectOf(session, 'user', entry, form);
    const run = followRun(session, form && form !== entry ? [entry, form] : [entry]);
    void run.seeOut((declared) => logEnd(session, subject, declared));
    return subject;
  }

  function onClick(event: Event) {
    notePerson(event);
    const target = targetOf(event) ?? null;
    const step = agentStep();
    if (step) return target ? step.intercept(event, target) : undefined;
    const entry = actionAt(target);
    if (!entry || entry.hidden || /loading|disabled/.test(stateOf(entry))) return;
    log(session, 'action_triggered', track(entry, formSubmittedBy(entry)));
  }

  function onSubmit(event: Event) {
    const element = targetOf(event) as HTMLFormElement;
    const step = agentStep();
    if (step) return step.intercept(event, element);
    const { form } = entryAt(element);
    if (!form) return;
    const { submitter } = event as SubmitEvent;
    const button = submitter ? entryAt(submitter) : undefined;
    if (form.hidden || stateOf(form) === 'loading') return;

    // The click on a named button is already being followed.
    if (button && isAction(button) && !button.hidden)
      log(session, 'form_submitted', subjectOf(session, 'user', button, form));
    else if (form.contract.role ?? form.contract.id ?? form.contract.action)
      log(session, 'form_submitted', track(form, form));
  }

  let editing: { id: string; secrets: string[] } | undefined;
  function onEdit(event: Event) {
    watchRoots(event);
    const element = targetOf(event);
    const entry = element && entryAt(element);
    const [field] = entry
      ? collectControls(entry.field && entry.field !== entry ? [entry.field, entry] : [entry])
      : [];
    if (!entry || !field) return;

    // A run of keystrokes is one edit: one event, and one secret to remember.
    const id = fieldId(field);
    const isAgent = session.step && (!event.isTrusted || session.step.cleared.includes(entry.element));
    const isSameEdit = editing?.id === id;
    const secrets = secretsOf(field, session);
    if (isSameEdit && !isAgent && secrets.some(Boolean))
      editing?.secrets.forEach((secret) => session.secrets.delete(secret));
    rememberSecret(session, secrets);
    editing = event.type === 'input' ? { id, secrets } : undefined;

    if (isSameEdit || isAgent || entry.hidden || !declaredName(field)) return;
    log(session, 'field_updated', { ...subjectOf(session, 'user', field.entry, entry.form), fieldId: id });
  }

  const { window, signal } = session;
  const listeners = Object.entries({
    click: onClick,
    keydown: notePerson,
    keypress: notePerson,
    submit: onSubmit,
    input: onEdit,
    change: onEdit,
  });
  for (const [type, listener] of listeners) window.addEventListener(type, listener, true);
  signal.addEventListener('abort', () => {
    watchRoots();
    for (const [type, listener] of listeners) window.removeEventListener(type, listener, true);
  });
}
