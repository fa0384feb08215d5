import type { ActionReport } from '@cortexui/contract/internal';
import { log, logEnd, subjectOf } from '../events/log.js';
import { gate, type Intent } from '../guard/gate.js';
import { describeAction } from '../read/actions.js';
import { defined } from '../core/defined.js';
import { describe } from '../read/describe.js';
import { isAction, stateOf, type Entry } from '../dom/entry.js';
import {
  collectFields,
  controlOf,
  fieldName,
  isFieldReachable,
  uniqueNames,
  type FieldNode,
} from '../read/fields/collect.js';
import { fieldError, fieldId, fieldLabel } from '../read/fields/describeField.js';
import { rawValue, shownValue } from '../read/fields/value.js';
import { collectForms, formAction, formState, guardOfForm, type FormNode } from '../read/forms.js';
import { readPage, type Page } from '../read/page.js';
import { givenName, nameOf } from '../dom/text.js';
import { clear } from '../core/session.js';
import type { GuardRequest, Outcome, Target } from '../core/types.js';
import { isOutcome, pending, refuse, type Call } from '../core/refusals.js';
import { follow } from '../outcome/follow.js';
import { click, markActive } from '../dom/input.js';
import { refuseBusy, refuseUnavailable, resolveForm, resolveTarget } from './resolve.js';
import { unlessAborted } from '../core/waiting.js';
import { invalidFields } from './validity.js';

interface Activation extends Intent {
  /** What to click. A form with no button is submitted directly. */
  button: Entry | undefined;
  /** The form that this submits. */
  form: FormNode | undefined;
  subject: Entry;
}

/** Fields that share a name, as in rows, go by their ids. */
function byFieldName<Value>(
  fields: FieldNode[],
  read: (field: FieldNode) => Value | undefined,
): Record<string, Value> {
  const isUnique = uniqueNames(fields);
  const pairs = fields.map((field) => [isUnique(field) ? fieldName(field) : fieldId(field), read(field)]);
  return defined(Object.fromEntries(pairs) as Record<string, Value>);
}

/** The values that an action works with: those on show, and all that its form would send. */
function valuesOf(page: Page, form: FormNode | undefined, { guarded }: Entry) {
  const { session, entries } = page;
  if (!form) {
    // Nothing says which fields it reads, so a person's yes holds only while none of them changes.
    const all = guarded ? collectFields(entries) : [];
    return { unseen: all.filter((field) => isFieldReachable(page, field)).map(rawValue) };
  }
  const { fields, entry } = form;
  const sent = [...entry.element.querySelectorAll<HTMLInputElement>('input,select,textarea')].map((input) => [
    input.value,
    input.checked,
  ]);
  return {
    shown: {
      formId: form.id,
      values: byFieldName(fields, (field) => shownValue(field, session)),
      labels: byFieldName(fields, fieldLabel),
    },
    unseen: [fields.map(rawValue), sent, entry.entityId, entry.element.getAttribute('action')],
  };
}

function readSubmission(page: Page, form: FormNode, button = form.submitter): Activation | Outcome {
  const state = formState(form);
  if (state === 'loading') return refuseBusy(form.id);
  const blocker =
    state === 'disabled' ? form.entry : button ? stateOf(button) === 'disabled' && button : form.buttons[0];
  if (blocker && !blocker.hidden) return refuseUnavailable(page, formAction(form) ?? form.id, blocker);
  if (blocker || (!button && form.entry.tag !== 'form')) {
    return refuse(
      'unavailable',
      'This form has no submit button for agents. Fill it, then trigger one of its actions.',
    );
  }
  const invalid = invalidFields(form, button);
  if (invalid) return refuseInvalid(invalid);

  const subject = button && isAction(button) ? button : form.entry;
  const { shown, unseen } = valuesOf(page, form, subject);
  const base: GuardRequest = {
    type: 'submit',
    id: form.id,
    action: subject.contract.action ?? null,
    label: (button ? nameOf(button) : givenName(form.entry)) || form.id,
    section: subject.section ?? null,
    ...shown,
  };
  const request = describe(base, subject, page.session, guardOfForm(form, button));
  return { page, request, element: form.entry.element, unseen, button, form, subject };
}

function readTrigger(page: Page, target: Target): Activation | Outcome {
  const button = resolveTarget(page, target);
  if (isOutcome(button)) return button;
  const forms =
    button.form || button.names.includes('form') || button.names.includes('axag-intent')
      ? collectForms(page).forms
      : [];
  const submitted = forms.find((form) => form.buttons.includes(button));
  if (submitted) return readSubmission(page, submitted, button);

  const { state: _state, result: _result, ...action } = describeAction(page, button);
  const { shown, unseen } = valuesOf(
    page,
    forms.find((form) => form.entry === button.form),
    button,
  );
  const request = { ...action, type: 'trigger', ...shown } as GuardRequest;
  return { page, request, element: button.element, unseen, button, form: undefined, subject: button };
}

function refuseInvalid(fields: Record<string, string> | undefined) {
  return refuse('invalid-input', 'The form was not submitted. Correct its fields and submit again.', fields);
}

function toOutcome({ session }: Call, report: ActionReport, form: FormNode | undefined): Outcome {
  const { status = 'triggered', code, message, data } = report;
  const now =
    form && status !== 'success'
      ? collectForms(readPage(session)).forms.find((each) => each.id === form.id)
      : undefined;
  // What a handler says of a field that is hidden from agents stays hidden.
  const said = Object.entries(report.fields ?? {}).filter(([name]) => !form?.hiddenNames.includes(name));
  const all = { ...byFieldName(now?.fields ?? [], fieldError), ...Object.fromEntries(said) };
  const fields = Object.keys(all).length > 0 ? all : undefined;
  if (status === 'invalid') return { ...refuseInvalid(fields), ...defined({ message }) };
  return defined({
    status,
    code,
    message: message || (status === 'error' ? 'The page reported a failure.' : undefined),
    fields,
    data,
  });
}

async function activate(call: Call, { button, form, subject, request }: Activation): Promise<Outcome> {
  const { session } = call;
  const entries = [...new Set([button, form?.entry])].filter((entry) => entry !== undefined);
  const elements = entries.map(({ element }) => element);
  const about = subjectOf(session, 'agent', subject, form?.entry);

  clear(session, elements);
  const unmark = markActive(elements, Boolean(request.confirmationRequired));
  // It goes on after a timeout, so that the end of a slow run is still logged.
  const ending = follow(session, entries).then((report) => {
    logEnd(session, about, report);
    return report;
  });
  try {
    if (about.actionId) log(session, 'action_triggered', about);
    if (form) log(session, 'form_submitted', about);
    if (button) click(button.element);
    else session.window.HTMLFormElement.prototype.requestSubmit.call(controlOf(subject));
    // One yes is good for one run: from here on, the mark no longer vouches for a click.
    markActive(elements, false);
    const report = await call.timed((signal) => unlessAborted(ending, signal));
    return report ? toOutcome(call, report, form) : pending();
  } finally {
    unmark();
  }
}

export function trigger(call: Call, target: Target): Promise<Outcome> {
  return gate(
    call,
    () => readTrigger(readPage(call.session), target),
    (intent) => activate(call, intent),
  );
}

/** Submits a form as it stands. `filled` is the form as it was when its values were written. */
export function submit(call: Call, formId: string, filled: FormNode): Promise<Outcome> {
  function read() {
    const page = readPage(call.session);
    const form = resolveForm(page, formId);
    if (isOutcome(form)) return form;
    if (form.entry.entityId !== filled.entry.entityId) {
      return refuse(
        'stale',
        'The form is now about another record, and was not submitted. Read the page again.',
      );
    }
    return readSubmission(page, form);
  }
  return gate(call, read, (intent) => activate(call, intent));
}
