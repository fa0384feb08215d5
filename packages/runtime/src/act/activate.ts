import { clear } from '../core/session.js';
import { click, markActive } from '../dom/input.js';
import { log, logEnd, subjectOf } from '../events/log.js';
import { decide } from '../outcome/decide.js';
import { followRun } from '../read/runs.js';
import type { Acting } from './acting.js';
import type { Activation } from './activation.js';

/** Clicks a control or submits a form, and waits for the run to end. */
export async function activate(
  acting: Acting,
  { button, form, subject, request }: Activation,
): Promise<undefined> {
  const { session, step, trace } = acting;
  const submitted = request.type === 'submit' ? form?.entry : undefined;
  const entries = [...new Set([button, submitted])].filter((entry) => entry !== undefined);
  const elements = entries.map(({ element }) => element);
  const about = subjectOf(session, 'agent', subject, submitted);

  trace.run?.stop();
  const run = followRun(session, entries);
  Object.assign(trace, { did: submitted ? 'submit' : 'trigger', form, run, checked: undefined });
  step.holding = undefined;
  clear(step, elements);
  const unmark = markActive(elements, Boolean(request.confirmationRequired));
  try {
    if (about.actionId) log(session, 'action_triggered', about);
    if (submitted) log(session, 'form_submitted', about);
    await acting.drive(elements, () => {
      if (button) click(button.element);
      else session.window.HTMLFormElement.prototype.requestSubmit.call(subject.element);
      // One yes is good for one run. Clear "confirmed", so that another click asks again.
      markActive(elements, false);
    });
    await acting.timed(run.untilEnd);
    await acting.untilSaved([]);
  } finally {
    unmark();
  }

  if (!run.isRunning()) logEnd(session, about, decide(acting.ownEvidence()));
  // The run is followed past the timeout, so that its end is still logged.
  else trace.afterwards = run.seeOut((declared) => logEnd(session, about, declared));
}
