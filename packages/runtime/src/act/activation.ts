import { clip } from '../core/bounds.js';
import { isOutcome, refuse } from '../core/refusals.js';
import type { GuardRequest, Outcome } from '../core/types.js';
import { isAction, stateOf, type Entry } from '../dom/entry.js';
import { givenName, nameOf } from '../dom/text.js';
import type { Intent } from '../guard/fingerprint.js';
import { refuseStaleRows } from '../guard/staleRows.js';
import { describeAction } from '../read/actions.js';
import { describe } from '../read/describe.js';
import { recordText } from '../read/discover/names.js';
import { fieldLabel, isFieldReachable, shownValue } from '../read/fields.js';
import { collectForms, formAction, formState, guardOfForm, type FormNode } from '../read/forms.js';
import { byFieldName } from '../outcome/byFieldName.js';
import { controlsIn, type Page } from '../read/page.js';
import { headingOf } from '../read/snapshot/modal.js';
import { redactor } from '../read/secrets.js';
import { valueOf } from '../widgets/control.js';
import { refuseBusy, refuseUnavailable } from './resolve.js';
import { invalidFields } from './validity.js';

/** A click or a submission, ready for the gate. */
export interface Activation extends Intent {
  /** What to click. A form with no button is submitted directly. */
  button: Entry | undefined;
  /** The form that this submits, or that the button lies in. */
  form: FormNode | undefined;
  subject: Entry;
}

/** The values that an action works with: the visible fields, and all that its form would send. */
function valuesOf(page: Page, form: FormNode | undefined, { guarded }: Entry) {
  if (!form) {
    // We cannot know which fields the action reads, so a confirmation holds only while none of them changes.
    const all = guarded ? controlsIn(page) : [];
    return { unseen: all.filter((field) => isFieldReachable(page, field)).map(valueOf) };
  }
  const { fields, entry } = form;
  const inputs = [...entry.element.querySelectorAll<HTMLInputElement>('input,select,textarea')];
  const sent = inputs.map((input) => [input.value, input.checked]);
  return {
    shown: {
      formId: form.id,
      values: byFieldName(fields, (field) => shownValue(field, page)),
      labels: byFieldName(fields, fieldLabel),
    },
    unseen: [fields.map(valueOf), sent, entry.entityId, entry.element.getAttribute('action')],
  };
}

/** Why a person could not submit the form now. */
function refuseBlocked(page: Page, form: FormNode, button: Entry | undefined): Outcome | undefined {
  const state = formState(form);
  if (state === 'loading') return refuseBusy(form.id);
  const blocker =
    state === 'disabled' ? form.entry : button ? stateOf(button) === 'disabled' && button : form.buttons[0];
  if (blocker && !blocker.hidden) return refuseUnavailable(page, formAction(form) ?? form.id, blocker);
  return blocker || (!button && form.entry.tag !== 'form')
    ? refuse(
        'unavailable',
        'This form has no submit button for agents. Fill it, then trigger one of its actions.',
      )
    : undefined;
}

/** `wasHeld` says that the page tried to submit the form itself, and so needs no usable button. */
export function planSubmission(
  page: Page,
  form: FormNode,
  given = form.submitter,
  wasHeld = false,
): Activation | Outcome {
  const blocked = refuseBlocked(page, form, given);
  if (blocked && !(wasHeld && form.entry.tag === 'form')) return blocked;
  const button = blocked ? undefined : given;
  const subject = button && isAction(button) ? button : form.entry;
  const staleRows = refuseStaleRows(page, button ?? subject, true, form.entry);
  if (staleRows) return staleRows;
  const invalid = invalidFields(form, button);
  if (invalid)
    return refuse(
      'invalid-input',
      'The form was not submitted. Correct its fields and submit again.',
      invalid,
    );

  const { shown, unseen } = valuesOf(page, form, subject);
  const base: GuardRequest = {
    type: 'submit',
    id: form.id,
    action: subject.contract.action ?? null,
    label: (button ? nameOf(button) : givenName(form.entry)) || form.id,
    section: subject.section ?? null,
    ...shown,
  };
  const request = describe(base, subject, page, guardOfForm(form, given ?? form.buttons[0]));
  return { page, request, element: form.entry.element, unseen, button, form, subject };
}

export function planClick(page: Page, button: Entry | Outcome): Activation | Outcome {
  if (isOutcome(button)) return button;
  const mayHaveForm = button.form || button.names.includes('form') || button.names.includes('axag-intent');
  const forms = mayHaveForm ? collectForms(page).forms : [];
  const submitted = forms.find((form) => form.buttons.includes(button));
  if (submitted) return planSubmission(page, submitted, button);

  const { state: _state, result: _result, ...action } = describeAction(page, button);
  const form = forms.find((each) => each.entry === button.form);
  const { shown, unseen } = valuesOf(page, form, button);
  const request = { ...action, type: 'trigger', ...shown } as GuardRequest;
  // "Delete" alone does not name the record. Take that from its row, or else from the title of its dialog.
  const about = button.holder
    ? recordText(button.holder)
    : button.discovered && button.modal && headingOf(button.modal);
  if (about) request.description ??= clip(redactor(page)(about));
  return (
    refuseStaleRows(page, button, true) ?? {
      page,
      request,
      element: button.element,
      unseen,
      button,
      form,
      subject: button,
    }
  );
}
