import type { Contract } from '@cortexui/contract';
import { findUp, needsPerson } from '@cortexui/contract/internal';
import type { AgentStep, Session } from '../core/session.js';
import { entryAt, isOperable, type Entry } from '../dom/entry.js';
import { containerId, idOf } from '../dom/ids.js';
import { confirmsDiscovered, isPlainForm } from '../read/discover/discover.js';
import { formGuard, isSubmitButton } from '../read/forms.js';

/** Starts a step, during which the page may not set off a guarded action that the agent did not ask for. */
export function beginStep(session: Session): AgentStep {
  /** True if this guard needs a check that the step has not passed. */
  function isGuarded(guard: Contract, roles = guard.requiredRoles) {
    const isAllowed = (role: string) =>
      step.cleared.some((element) => entryAt(element).requiredRoles?.includes(role));
    const needsRole = session.settings.allow && roles?.some((role) => !isAllowed(role));
    return needsPerson(guard) || guard.approvalRequired || guard.rateLimit || needsRole;
  }

  function guardedByClick(target: Element): Entry | undefined {
    const found = findUp(target, (above) => {
      if (step.cleared.includes(above)) return true;
      const entry = entryAt(above);
      return isOperable(entry) && isGuarded(entry.contract, entry.requiredRoles);
    });
    return found ? entryAt(found) : undefined;
  }

  function guardedBySubmit(element: HTMLFormElement, submitter: HTMLElement | null): Entry | undefined {
    const { form } = entryAt(element);
    if (form && confirmsDiscovered(session) && isPlainForm(form) && !step.isConfirmed) return form;
    const buttons = submitter
      ? [entryAt(submitter)]
      : [...element.elements].map(entryAt).filter(isSubmitButton);
    return form && [undefined, ...buttons].some((button) => isGuarded(formGuard(form, button)))
      ? form
      : undefined;
  }

  const step: AgentStep = {
    cleared: [],
    intercept(event, target) {
      const isClick = event.type === 'click';
      const [form, button] = step.holding ?? [];
      if (isClick ? button?.contains(target) : form && entryAt(target).form?.element === form)
        step.hasHeld = true;
      else {
        const guarded = isClick
          ? guardedByClick(target)
          : guardedBySubmit(target as HTMLFormElement, (event as SubmitEvent).submitter);
        if (!guarded || step.cleared.includes(guarded.element)) return;
        step.stopped = guarded.hidden
          ? ''
          : (containerId(guarded) ?? (guarded.form === guarded ? 'form' : idOf(guarded)));
      }
      event.preventDefault();
      event.stopImmediatePropagation();
    },
  };
  return (session.step = step);
}
