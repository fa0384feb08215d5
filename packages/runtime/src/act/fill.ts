import type { FieldValue } from '@cortexui/contract';
import { log, subjectOf } from '../events/log.js';
import { gate, type Intent } from '../guard/gate.js';
import { rememberSecret } from '../guard/secrets.js';
import { describe } from '../read/describe.js';
import { entryAt, stateOf } from '../read/entry.js';
import { fieldName, type FieldNode } from '../read/fields/collect.js';
import { describeField, fieldId } from '../read/fields/describeField.js';
import { rawValue } from '../read/fields/value.js';
import { collectForms, formAction, type FormNode } from '../read/forms.js';
import { readPage, type Page } from '../read/page.js';
import { REDACTED } from '../read/text.js';
import type { Field, GuardRequest, Outcome, Values } from '../types.js';
import { isOutcome, listOf, pending, refuse, type Call } from './call.js';
import { markActive } from './input.js';
import { resolveForm } from './resolve.js';
import { settle, waitWhile } from './settle.js';
import { coerce, Unfit } from './values/coerce.js';
import { isTaken } from './values/isTaken.js';
import { isWritable, write } from './write.js';

/** A value that fits its field, ready to be written. */
interface Change {
  key: string;
  node: FieldNode;
  field: Field;
  value: FieldValue;
}

/** The fields in reach at one moment, and what can and cannot be written to them. */
interface Plan {
  page: Page;
  form: FormNode | undefined;
  /** In document order. */
  changes: Change[];
  problems: Map<string, string>;
  /** The named fields that are fetching their options or saving. */
  loading: FieldNode[];
}

function plan({ session }: Call, formId: string | null, values: Map<string, unknown>): Plan | Outcome {
  const page = readPage(session);
  const form = formId === null ? undefined : resolveForm(page, formId);
  if (form && isOutcome(form)) return form;
  const nodes = form?.fields ?? collectForms(page).loose;
  const names = nodes.map((node) => fieldName(node) ?? '');
  const ids = nodes.map(fieldId);
  const result: Plan = { page, form, changes: [], problems: new Map(), loading: [] };

  for (const [key, given] of values) {
    const keys = names.includes(key.trim()) ? names : ids;
    const matches = nodes.filter((_, index) => keys[index] === key.trim());
    const [node, twin] = matches;
    try {
      if (!node) throw new Unfit(`No such field. Use one of: ${listOf(names)}.`);
      if (twin) throw new Unfit(`Several fields match. Use an id: ${listOf(matches.map(fieldId))}.`);
      const field = describeField(node, session);
      if (field.sensitive) rememberSecret(session, given);
      if (field.state === 'loading') result.loading.push(node);
      if (/loading|disabled/.test(field.state) || field.readOnly || !isWritable(node)) {
        const why = /loading|disabled/.test(field.state) ? field.state : 'read-only';
        throw new Unfit(`It is ${why}. ${node.contract.disabledReason ?? 'Leave it out.'}`);
      }
      result.changes.push({ key, node, field, value: coerce(field, given) });
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      result.problems.set(key, error.message);
    }
  }
  result.changes.sort((a, b) => nodes.indexOf(a.node) - nodes.indexOf(b.node));
  return result;
}

/** Asks about several changes under the form's name, or about one under its field's own guard. */
function intentOf({ page, form }: Plan, changes: Change[], own?: Change): Intent {
  const entry = own?.node.entry ?? form?.entry ?? changes[0]?.node.entry;
  const base: GuardRequest = {
    type: 'fill',
    id: own?.field.id ?? form?.id ?? changes[0]?.field.id ?? '',
    action: (own ? own.node.contract.action : form && formAction(form)) ?? null,
    label: changes.map(({ field }) => field.label).join(', '),
    section: entry?.section ?? null,
    ...(form && { formId: form.id }),
    values: Object.fromEntries(
      changes.map(({ field, value }) => [field.name, field.sensitive ? REDACTED : value]),
    ),
    labels: Object.fromEntries(changes.map(({ field }) => [field.name, field.label])),
  };
  const request = entry
    ? describe(base, own ? entry : { ...entry, guarded: false }, page.session, own?.node.contract ?? {})
    : base;
  return { page, request, element: entry?.element, unseen: own && rawValue(own.node) };
}

function hasOwnGuard({ field }: Change, shared: GuardRequest | undefined): boolean {
  const differs =
    String(field.requiredRoles) !== String(shared?.requiredRoles) || field.entityId !== shared?.entityId;
  return Boolean(field.confirmationRequired || field.approvalRequired || field.rateLimit || differs);
}

function mismatch({ node, field, value }: Change): string | undefined {
  const held = rawValue(node);
  if (isTaken(field, value, held)) return undefined;
  return `The field did not take it, and holds ${field.sensitive ? REDACTED : JSON.stringify(held)}.`;
}

/** Returns whether they finished in time. */
async function waitForFields(call: Call, nodes: FieldNode[]): Promise<boolean> {
  const elements = nodes.flatMap(({ entry, controls }) => [entry, ...controls]).map(({ element }) => element);
  const isLoading = () =>
    elements.some((element) => element.isConnected && stateOf(entryAt(element)) === 'loading');
  if (isLoading()) await call.timed((signal) => waitWhile(isLoading, elements, signal));
  return !isLoading();
}

async function apply(call: Call, change: Change, form: FormNode | undefined): Promise<Outcome> {
  const { session } = call;
  const { node, field, value } = change;
  session.step?.cleared.push(...[node.entry, ...node.controls].map(({ element }) => element));
  const unmark = markActive([node.entry.element], false);
  try {
    await write(node, value);
    log(session, 'field_updated', {
      ...subjectOf(session, 'agent', node.entry, form?.entry),
      fieldId: field.id,
    });
    // A value that goes through a store or a transition comes back a moment later.
    if (mismatch(change)) await settle(session.window.document);
    return (await waitForFields(call, [node])) ? { status: 'success' } : pending();
  } finally {
    unmark();
  }
}

/** Writes values in document order, looking at the page afresh before each, and reads every one back. */
export async function fill(call: Call, formId: string | null, values: Values): Promise<Outcome> {
  const all = new Map(Object.entries(values).filter(([, value]) => value !== undefined));
  const left = new Map(all);
  const written = new Map<string, Change>();
  const problems = new Map<string, string>();
  const look = (keys = left) => plan(call, formId, keys);

  // The policy hears of the step once, with all the values that are in reach now.
  let allowed: (Intent & { changes: Change[]; record: unknown }) | undefined;
  const opening = await gate(
    call,
    () => {
      const now = look();
      return isOutcome(now)
        ? now
        : { ...intentOf(now, now.changes), changes: now.changes, record: now.form?.entry.entityId };
    },
    (intent) => {
      allowed = intent;
      return Promise.resolve({ status: 'success' });
    },
  );
  if (!allowed) return opening;
  const { changes: heard, request: shared, record } = allowed;

  for (let hasWaited = true; left.size > 0;) {
    const now = look();
    if (isOutcome(now)) return now;
    if (call.signal.aborted)
      return refuse('aborted', `The call was cancelled. Written so far: ${listOf(written.keys())}.`);
    if (now.form?.entry.entityId !== record)
      return refuse('stale', 'The form is now about another record. Read the page again.');
    if (now.loading.length > 0) {
      if (await waitForFields(call, now.loading)) continue;
      return refuse('busy', `${listOf(now.loading.map(fieldId))} is still loading. Call again later.`);
    }
    const [next] = now.changes;
    if (!next && hasWaited) {
      for (const [key, problem] of now.problems) problems.set(key, problem);
      break;
    }
    hasWaited = !next;
    if (!next) {
      // The last value may yet reveal the fields that are missing.
      await settle(call.session.window.document);
      continue;
    }

    const { key } = next;
    const readOwn = () => {
      const again = look(new Map([[key, all.get(key)]]));
      if (isOutcome(again)) return again;
      const [change] = again.changes;
      return change ? { ...intentOf(again, [change], change), change } : refuse('stale', '');
    };
    const wasHeard = heard.some((change) => change.key === key && change.field.id === next.field.id);
    const isThere =
      !next.field.sensitive && JSON.stringify(rawValue(next.node)) === JSON.stringify(next.value);
    let change = next;
    if (!isThere) {
      const outcome = await (wasHeard && !hasOwnGuard(next, shared)
        ? apply(call, next, now.form)
        : gate(call, readOwn, (intent) => apply(call, (change = intent.change), now.form)));
      if (outcome.status !== 'success') return outcome;
    }
    left.delete(key);
    written.set(key, change);
  }

  // A later value may have reset an earlier one, so they are read back together.
  await settle(call.session.window.document);
  const page = readPage(call.session);
  const { forms, loose } = collectForms(page);
  const current = new Map(
    [...forms.flatMap((form) => form.fields), ...loose].map((node) => [fieldId(node), node]),
  );
  for (const [key, change] of written) {
    const node = change.node.entry.element.isConnected
      ? change.node
      : (current.get(change.field.id) ?? change.node);
    const problem = mismatch({ ...change, node });
    if (!problem) continue;
    problems.set(change.field.name, problem);
    written.delete(key);
  }
  if (problems.size === 0) return { status: 'success' };
  return refuse(
    'invalid-input',
    `Not every value was taken. Correct those in "fields". Written: ${listOf(written.keys())}.`,
    Object.fromEntries(problems),
  );
}
