import { log, subjectOf } from '../../events/log.js';
import { gate } from '../../guard/gate.js';
import { entryAt, stateOf, type Entry } from '../../dom/entry.js';
import type { FieldNode } from '../../read/fields/collect.js';
import { fieldId } from '../../read/fields/describeField.js';
import { rawValue } from '../../read/fields/value.js';
import type { FormNode } from '../../read/forms.js';
import { clear } from '../../core/session.js';
import type { GuardRequest, Outcome, Values } from '../../core/types.js';
import { isOutcome, listOf, pending, refuse, type Call } from '../../core/refusals.js';
import { markActive } from '../../dom/input.js';
import { settle, waitWhile } from '../../core/waiting.js';
import { hasOwnGuard, intentOf } from './intent.js';
import { plan, type Change, type Plan } from './plan.js';
import { mismatch, readBack } from './readBack.js';
import { write } from './write.js';

const partsOf = ({ entry, controls }: FieldNode) => [entry, ...controls];

/** Returns whether they finished in time. */
async function waitUntilLoaded(call: Call, entries: (Entry | undefined)[]): Promise<boolean> {
  const elements = entries.flatMap((entry) => entry?.element ?? []);
  const isLoading = () =>
    elements.some((element) => element.isConnected && stateOf(entryAt(element)) === 'loading');
  if (isLoading()) await call.timed((signal) => waitWhile(isLoading, elements, signal));
  return !isLoading();
}

/** Writes one value. Gives an outcome only if the fill cannot go on. */
async function apply(call: Call, change: Change, form: FormNode | undefined): Promise<Outcome | undefined> {
  const { session } = call;
  const { node, field, value } = change;
  const subject = { ...subjectOf(session, 'agent', node.entry, form?.entry), fieldId: field.id };
  clear(
    session,
    partsOf(node).map(({ element }) => element),
  );
  const unmark = markActive([node.entry.element], false);
  try {
    await write(node, value);
    // A value that goes through a store or a transition comes back a moment later.
    if (mismatch(change)) await settle(session.window.document);
    // The field, or its whole form, may save as it changes.
    if (!(await waitUntilLoaded(call, [...partsOf(node), form?.entry, form?.submitter]))) return pending();
    if (!mismatch(change)) log(session, 'field_updated', subject);
    return undefined;
  } finally {
    unmark();
  }
}

/** The step as the policy allowed it: all the values that were in reach at its start. */
interface Allowed {
  request: GuardRequest;
  start: Plan;
}

async function fillAllowed(
  call: Call,
  formId: string | null,
  values: Map<string, unknown>,
  { request, start }: Allowed,
): Promise<Outcome> {
  const { document } = call.session.window;
  const left = new Map(values);
  const written: Change[] = [];
  const soFar = () => `Written: ${listOf(written.map(({ field }) => field.name))}.`;

  /** A field with a guard of its own, or one that the policy has not heard of, passes the gate alone. */
  function writeGuarded(change: Change, form: FormNode | undefined) {
    const wasHeard = start.changes.some(
      ({ key, field }) => key === change.key && field.id === change.field.id,
    );
    if (wasHeard && !hasOwnGuard(change, request)) return apply(call, change, form);
    const read = () => {
      const now = plan(call, formId, new Map([[change.key, values.get(change.key)]]));
      if (isOutcome(now)) return now;
      const [own] = now.changes;
      return own
        ? { ...intentOf(now, [own], own), own }
        : refuse('stale', 'The field has gone. Read the page again.');
    };
    return gate(call, read, ({ own }) => apply(call, own, form));
  }

  let unfit: Plan['problems'] | undefined;
  for (let hasWaited = true; left.size > 0 && !unfit;) {
    const now = plan(call, formId, left, 1);
    if (isOutcome(now)) return now;
    if (call.signal.aborted) return refuse('aborted', `The call was cancelled. ${soFar()}`);
    if (now.form?.entry.entityId !== start.form?.entry.entityId) {
      return refuse('stale', 'The form is now about another record. Read the page again.');
    }

    const [next] = now.changes;
    if (now.loading.length > 0) {
      const isLoaded = await waitUntilLoaded(call, now.loading.flatMap(partsOf));
      if (!isLoaded)
        return refuse('busy', `${listOf(now.loading.map(fieldId))} is still loading. Call again later.`);
    } else if (next) {
      const isThere =
        !next.field.sensitive && JSON.stringify(rawValue(next.node)) === JSON.stringify(next.value);
      const stop = !isThere && (await writeGuarded(next, now.form));
      if (stop) return stop;
      left.delete(next.key);
      written.push(next);
      hasWaited = false;
    } else if (hasWaited) unfit = now.problems;
    else {
      // The last value may yet reveal the fields that are missing.
      await settle(document);
      hasWaited = true;
    }
  }

  await settle(document);
  const problems = [...(unfit ?? []), ...readBack(call.session, written)];
  if (problems.length === 0) return { status: 'success' };
  return refuse(
    'invalid-input',
    'Correct the values named in "fields". The others were written.',
    Object.fromEntries(problems),
  );
}

/** Writes values in document order, looking at the page afresh before each, and reads every one back. */
export function fill(call: Call, formId: string | null, given: Values): Promise<Outcome> {
  const values = new Map(Object.entries(given).filter(([, value]) => value !== undefined));
  const read = () => {
    const start = plan(call, formId, values);
    return isOutcome(start) ? start : { ...intentOf(start, start.changes), start };
  };
  return gate(call, read, (allowed) => fillAllowed(call, formId, values, allowed));
}
