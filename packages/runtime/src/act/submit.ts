import { isOutcome, refuse } from '../core/refusals.js';
import type { Outcome, Values } from '../core/types.js';
import { DEBOUNCE_MS, waitWhile } from '../core/waiting.js';
import { keyword } from '../dom/entry.js';
import { gate } from '../guard/gate.js';
import type { FormNode } from '../read/forms.js';
import type { Acting } from './acting.js';
import { activate } from './activate.js';
import { planSubmission } from './activation.js';
import { fill } from './fill/fill.js';
import { findForm, resolveForm } from './resolve.js';

/** Fills a form, holding back the submissions that it makes itself, so that it is sent once and with every value. */
async function fillFirst(acting: Acting, form: FormNode, formId: string, values: Values) {
  const { step, trace } = acting;
  const { element } = form.entry;
  step.holding = [element, form.submitter?.element ?? []].flat();
  const refusal = await fill(acting, formId, values);
  if (refusal) return refusal;
  // A code form often sends itself a moment after its last digit.
  if (
    trace.wrote.some(({ inputs }) =>
      inputs.some((input) => keyword(input, 'autocomplete') === 'one-time-code'),
    )
  ) {
    const isQuiet = () =>
      !step.hasHeld && element.isConnected && !trace.run?.isRunning() && !trace.run?.declared().status;
    await acting.timed((signal) => waitWhile(isQuiet, [element], signal, DEBOUNCE_MS));
    if (trace.run && !step.hasHeld) await acting.timed(trace.run.untilEnd);
  }
  const isLoading = (!step.hasHeld && trace.run?.isRunning()) || !(await acting.untilSaved(trace.wrote));
  return isLoading
    ? refuse('busy', 'A field is still loading, so the form was not submitted. Submit it later.')
    : undefined;
}

/** Fills a form, then submits it once. */
export async function submit(
  acting: Acting,
  formId: string,
  values: Values = {},
): Promise<Outcome | undefined> {
  const { step, trace } = acting;
  const before = resolveForm(acting.page(), formId);
  if (isOutcome(before)) return before;
  let record = before.entry.entityId;

  if (Object.keys(values).length > 0) {
    const refusal = await fillFirst(acting, before, formId, values);
    if (refusal || acting.declared().status === 'error') return refusal;
    const now = findForm(acting.page(), formId);
    // The page may call its handler directly, with no event that could be held back.
    const isGone = isOutcome(now) && !before.entry.element.isConnected;
    trace.hasSentItself =
      !step.hasHeld && (isGone || trace.run?.declared(trace.form?.submitter).status === 'success');
    if (trace.hasSentItself) return undefined;
    // A new record that has saved itself has got its first id.
    if (!isOutcome(now) && trace.run?.declared().status) record ??= now.entry.entityId;
  }

  function read() {
    const page = acting.page();
    const form = findForm(page, formId);
    if (isOutcome(form)) return form;
    return form.entry.entityId === record
      ? planSubmission(page, form, form.submitter, step.hasHeld)
      : refuse('stale', 'The form is now about another record, and was not submitted. Read the page again.');
  }
  return gate(acting, read, (activation) => activate(acting, activation));
}
