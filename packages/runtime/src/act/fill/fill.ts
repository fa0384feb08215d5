import { isOutcome, refuse } from '../../core/refusals.js';
import { listOf } from '../../core/quote.js';
import type { GuardRequest, Outcome, Values } from '../../core/types.js';
import { settle } from '../../core/waiting.js';
import { gate } from '../../guard/gate.js';
import { refuseStaleRows } from '../../guard/staleRows.js';
import { fieldId, fieldState } from '../../read/fields.js';
import { followRun } from '../../read/runs.js';
import { valueOf } from '../../widgets/control.js';
import type { Acting } from '../acting.js';
import { apply, type Applied } from './apply.js';
import { hasOwnGuard, intentOf } from './intent.js';
import { attempt, plan, toChange, type Change, type Scope } from './plan.js';
import { readBack } from './readBack.js';

/** The step as the policy allowed it: all the values that were in reach at its start. */
interface Allowed {
  request: GuardRequest;
  start: Scope;
  changes: Change[];
}

const stale = (what: string) => refuse('stale', `${what} Read the page again.`);

async function fillAllowed(
  acting: Acting,
  replan: () => Scope | Outcome,
  { request, start, changes }: Allowed,
): Promise<Outcome | undefined> {
  const { session, trace } = acting;
  const heard = new Map(changes.map((change) => [change.slot, change.field]));
  const records = new Map(start.wishes.map(({ slot, control }) => [slot, control.entry.entityId]));
  const done = new Map<string, [Change, Applied | undefined]>();
  const hasRun = () => trace.run?.declared().status !== undefined;
  /** A new record that saves itself gets its first id, and is still the same record. */
  const isSameRecord = (was: string | undefined, is: string | undefined) =>
    was === is || (was === undefined && hasRun());

  /** Writes a field. It passes the gate again if it has its own guard, or was not in the request to `allow`. */
  function writeGuarded(change: Change) {
    if (heard.get(change.slot)?.id === change.field.id && !hasOwnGuard(change, request))
      return apply(acting, change);
    const read = () => {
      const now = replan();
      if (isOutcome(now)) return now;
      const wish = now.wishes.find(({ slot }) => slot === change.slot);
      const own = wish && attempt(wish.key, new Map(), () => toChange(now.page, wish));
      if (!own) return stale('The field has gone.');
      return refuseStaleRows(now.page, own.control.entry, false) ?? { ...intentOf(now, [own], own), own };
    };
    return gate(acting, read, ({ own }) => apply(acting, own));
  }

  let scope = start;
  let problems = new Map<string, string>();
  for (let hasWaited = true; ;) {
    const isFinished = scope.unmatched.size === 0 && scope.wishes.every(({ slot }) => done.has(slot));
    if (isFinished) {
      problems.clear();
      break;
    }
    if (acting.signal.aborted)
      return refuse('aborted', 'The call was cancelled before every value was written.');
    // A style change can reveal a field without counting as a page change, so plan again while keys are unmatched.
    if (scope.page !== acting.page() || scope.unmatched.size > 0) {
      const now = replan();
      if (isOutcome(now)) return now;
      scope = now;
    }
    if (!isSameRecord(start.form?.entry.entityId, scope.form?.entry.entityId))
      return stale('The form is now about another record.');

    problems = new Map([...scope.unmatched].filter(([key]) => !done.has(key)));
    let next: Change | undefined;
    const loading = scope.wishes
      .filter(({ slot }) => !done.has(slot))
      .find((wish) => {
        if (fieldState(wish.control) === 'loading') return true;
        next = attempt(wish.key, problems, () => toChange(scope.page, wish));
        return next;
      });

    if (next) {
      const { slot, control, field, value } = next;
      if (records.has(slot) && !isSameRecord(records.get(slot), control.entry.entityId))
        return stale('The field is now about another record.');
      const isThere =
        !field.sensitive &&
        !next.files &&
        !next.isEmptiedFirst &&
        JSON.stringify(valueOf(control)) === JSON.stringify(value);
      if (isThere) trace.kept.push(control);
      const applied = isThere
        ? undefined
        : (refuseStaleRows(scope.page, control.entry, false) ?? (await writeGuarded(next)));
      if (applied && isOutcome(applied)) return applied;
      if (applied?.isSaved === false) return undefined;
      done.set(slot, [next, applied]);
      hasWaited = false;
    } else if (loading) {
      if (!(await acting.untilSaved([loading.control])))
        return refuse('busy', `${listOf([fieldId(loading.control)])} is still loading. Call again later.`);
    } else if (hasWaited) break;
    else {
      // The last value may yet reveal the fields that are missing.
      await settle(session.window.document);
      hasWaited = true;
    }
  }

  await (trace.run && !acting.step.hasHeld
    ? acting.timed(trace.run.untilEnd)
    : settle(session.window.document));
  await acting.untilSaved(trace.wrote);
  // A failed save may restore the old value, and a submitted form may empty itself. Neither means a bad value.
  const isExcused = hasRun() || acting.declared().status === 'error';
  for (const [change, applied] of done.values()) {
    const problem =
      applied?.problem ?? (isExcused && applied?.wasTaken ? undefined : readBack(acting.page(), change));
    if (problem) problems.set(change.field.name, problem);
  }
  if (problems.size === 0) return undefined;
  const hasOthers = [...done.values()].some(([{ field }]) => !problems.has(field.name));
  return refuse(
    'invalid-input',
    `Correct the values named in "fields".${hasOthers ? ' The others were written.' : ''}`,
    Object.fromEntries(problems),
  );
}

/** A field that may be a search, which often waits for a pause in the typing before it loads anything. */
function isSearch({ control, field }: Change, { form, page }: Scope): boolean {
  const isTyped = /^(text|search)$/.test(field.type) && control.entry.recordIds.length === 0;
  const isMarked =
    field.type === 'search' || control.entry.element.closest('search,[role=search],[role=searchbox]');
  return (
    isTyped && Boolean(isMarked || !form) && page.entries.some((entry) => entry.table ?? entry.recordIds[0])
  );
}

/**
 * Writes values in document order, and reads every one back. Returns a refusal, or records what it did in the trace.
 */
export function fill(acting: Acting, formId: string | null, given: Values): Promise<Outcome | undefined> {
  const values = new Map(Object.entries(given).filter(([, value]) => value !== undefined));
  const replan = () => plan(acting.page(), formId, values);
  function read() {
    const start = replan();
    if (isOutcome(start)) return start;
    const changes = start.wishes.flatMap(
      (wish) => attempt(wish.key, new Map(), () => toChange(start.page, wish)) ?? [],
    );
    return { ...intentOf(start, changes), start, changes };
  }
  return gate(acting, read, (allowed) => {
    const { start, changes } = allowed;
    const { form } = start;
    Object.assign(acting.trace, {
      did: changes.some((change) => isSearch(change, start)) ? 'search' : 'fill',
      form,
      run: form && followRun(acting.session, [form.entry, form.submitter ?? []].flat()),
      // Reading back shows that the values are there, and not that they were saved.
      checked: { status: 'success', isAssumed: true },
    });
    return fillAllowed(acting, replan, allowed);
  });
}
