import type { FieldValue } from '@cortexui/contract';
import { rememberSecret, secretsOf } from '../../read/secrets.js';
import { fieldName, type FieldNode } from '../../read/fields/collect.js';
import { describeField, fieldId } from '../../read/fields/describeField.js';
import { collectForms, type FormNode } from '../../read/forms.js';
import { readPage, type Page } from '../../read/page.js';
import { REDACTED } from '../../dom/text.js';
import type { Field, Outcome } from '../../core/types.js';
import { isOutcome, listOf, type Call } from '../../core/refusals.js';
import { resolveForm } from '../resolve.js';
import { coerce, Unfit } from './coerce.js';
import { isWritable } from './write.js';

/** A value that fits its field, ready to be written. */
export interface Change {
  key: string;
  node: FieldNode;
  field: Field;
  value: FieldValue;
}

/** The fields in reach at one moment, and what can and cannot be written to them. */
export interface Plan {
  page: Page;
  form: FormNode | undefined;
  /** In document order. */
  changes: Change[];
  problems: Map<string, string>;
  /** The named fields that are fetching their options or saving. */
  loading: FieldNode[];
}

function positionsOf(keys: string[]) {
  const positions = new Map<string, number[]>();
  keys.forEach((key, position) => positions.get(key)?.push(position) ?? positions.set(key, [position]));
  return positions;
}

/** Matches values to the fields that are in reach now, until it has found `most` changes. */
export function plan(
  { session }: Call,
  formId: string | null,
  values: Map<string, unknown>,
  most = Infinity,
): Plan | Outcome {
  const page = readPage(session);
  const form = formId === null ? undefined : resolveForm(page, formId);
  if (form && isOutcome(form)) return form;
  const nodes = form?.fields ?? collectForms(page).loose;
  const names = nodes.map((node) => fieldName(node) ?? '');
  const [byName, byId] = [names, nodes.map(fieldId)].map(positionsOf);
  const known = listOf(names);
  const result: Plan = { page, form, changes: [], problems: new Map(), loading: [] };

  const wanted = Array.from(values, ([key, given]) => ({
    key,
    given,
    positions: byName?.get(key.trim()) ?? byId?.get(key.trim()) ?? [],
  })).toSorted((a, b) => (a.positions[0] ?? 0) - (b.positions[0] ?? 0));

  for (const { key, given, positions } of wanted) {
    if (result.changes.length >= most) break;
    const matches = positions.flatMap((position) => nodes[position] ?? []);
    const [node, twin] = matches;
    try {
      if (!node) throw new Unfit(`No such field. Use one of: ${known}.`);
      if (twin) throw new Unfit(`Several fields match. Use an id: ${listOf(matches.map(fieldId))}.`);
      const field = describeField(node, session);
      if (field.sensitive && given === REDACTED)
        throw new Unfit('That is only how its value reads. Leave it out to keep it.');
      if (field.state === 'loading') result.loading.push(node);
      if (/loading|disabled/.test(field.state) || field.readOnly || !isWritable(node)) {
        const why = /loading|disabled/.test(field.state) ? field.state : 'read-only';
        throw new Unfit(`It is ${why}. ${node.contract.disabledReason ?? 'Leave it out.'}`);
      }
      result.changes.push({ key, node, field, value: coerce(field, given) });
      // The page may go on repeating the value that this one replaces.
      if (field.sensitive && field.type !== 'checkbox')
        rememberSecret(session, [secretsOf(node, session), given].flat());
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      result.problems.set(key, error.message);
    }
  }
  return result;
}
