import { isOutcome } from '../../core/refusals.js';
import { listOf } from '../../core/quote.js';
import type { Field, Outcome } from '../../core/types.js';
import { attribute } from '../../dom/entry.js';
import { REDACTED } from '../../dom/text.js';
import { describeField, fieldId, fieldLabel, fieldName, isFieldReachable } from '../../read/fields.js';
import { collectForms, type FormNode } from '../../read/forms.js';
import type { Page } from '../../read/page.js';
import { rememberSecret, secretsOf } from '../../read/secrets.js';
import { mainOf, type Control } from '../../widgets/control.js';
import { fail, Unfit, type Writing } from '../drivers/driver.js';
import { toFiles } from '../drivers/file.js';
import { isWritable } from '../drivers/write.js';
import { resolveForm } from '../resolve.js';
import { coerce } from './coerce.js';
import { rowValues, toRowCount } from './rows.js';

/** One value for one field. */
export interface Wish {
  /** As the caller gave it. */
  key: string;
  /** Tells apart the inputs that share a key. */
  slot: string;
  control: Control;
  given: unknown;
}

/** A value that fits its field, ready to be written. */
export interface Change extends Wish, Writing {
  field: Field;
}

/** The fields in reach at one moment, matched with the values for them. */
export interface Scope {
  page: Page;
  form: FormNode | undefined;
  /** In document order. */
  wishes: Wish[];
  /** A message for each key that matches no field, or several. */
  unmatched: Map<string, string>;
}

const loosely = (text: string) =>
  text
    .replace(/[\s:*]+/g, ' ')
    .trim()
    .toLowerCase();

/** Returns a function that finds the fields for a key: by name, by id, or else by label. */
function finder(controls: Control[]): (key: string) => Control[] {
  const ways = [
    fieldName,
    fieldId,
    (control: Control) => attribute(mainOf(control), 'id'),
    (control: Control) => loosely(fieldLabel(control)),
  ];
  const indexes: Map<string | undefined, Control[]>[] = [];
  return (key) => {
    for (const [at, keyOf] of ways.entries()) {
      let index = indexes[at];
      if (!index) {
        index = indexes[at] = new Map();
        for (const control of controls) {
          const known = keyOf(control);
          if (!index.get(known)?.push(control)) index.set(known, [control]);
        }
      }
      const found = index.get(at === ways.length - 1 ? loosely(key) : key.trim());
      if (found) return found;
    }
    return [];
  };
}

/** Inputs that share a name on one record take a list, in their order. Those left over are emptied. */
function toWishes(key: string, given: unknown, matches: Control[], known: () => string): Wish[] {
  const [first, twin] = matches;
  if (!first) return fail(`No such field. Use one of: ${known()}.`);
  const isList = Array.isArray(given) && !/^(multiselect|file)$/.test(first.type);
  if (!twin && !(isList && fieldName(first)?.endsWith('[]')))
    return [{ key, slot: key, control: first, given }];

  const isOneField = matches.every(
    (each) => fieldName(each) === fieldName(first) && each.entry.entityId === first.entry.entityId,
  );
  if (!isOneField) return fail(`Several fields match. Use an id: ${listOf(matches.map(fieldId))}.`);
  if (!isList || given.length > matches.length) {
    const ids = new Set(matches.map(fieldId));
    const byId = ids.size > 1 ? `, or use an id: ${listOf(ids)}` : '';
    return fail(`Several fields match: give a list of at most ${matches.length} values${byId}.`);
  }
  return matches.map((control, at) => ({
    key,
    slot: `${key}\0${at}`,
    control,
    given: (given[at] as unknown) ?? null,
  }));
}

/** Matches values to the fields of a form, or with `null` to those outside any form. */
export function plan(page: Page, formId: string | null, values: Map<string, unknown>): Scope | Outcome {
  const form = formId === null ? undefined : resolveForm(page, formId);
  if (form && isOutcome(form)) return form;
  const controls = form?.fields ?? collectForms(page).loose;
  const find = finder(controls);
  const known = () => listOf(controls.map((control) => fieldName(control) ?? ''));
  const unmatched = new Map<string, string>();
  /** Expand a list's rows into values for their own fields, which appear once the list has been written. */
  const wishesFor = ([key, given]: [string, unknown]): Wish[] =>
    attempt(key, unmatched, () => {
      const own = toWishes(key, given, find(key), known);
      const list = own[0]?.control;
      if (list?.type !== 'list') return own;
      if (!isWritable(list)) fail('It is read-only. Leave it out.');
      return [...own, ...rowValues(describeField(list, page), given).flatMap(wishesFor)];
    }) ?? [];
  const wishes = [...values].flatMap(wishesFor);
  const order = new Map(controls.map((control, at) => [control, at]));
  wishes.sort((a, b) => (order.get(a.control) ?? 0) - (order.get(b.control) ?? 0));
  return { page, form, wishes, unmatched };
}

/** Runs `work`. If it throws `Unfit`, notes the message under `key` and returns nothing. */
export function attempt<Result>(
  key: string,
  problems: Map<string, string>,
  work: () => Result,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Unfit)) throw error;
    problems.set(key, error.message);
    return undefined;
  }
}

/** Checks a value against its field as it is now, or throws `Unfit`. */
export function toChange(page: Page, wish: Wish): Change {
  const { control, given } = wish;
  const field = describeField(control, page);
  if (field.sensitive && given === REDACTED)
    fail('That is only how its value reads. Leave it out to keep it.');
  if (!isFieldReachable(page, control)) fail('It is no longer on show. Leave it out.');
  if (/loading|disabled/.test(field.state) || field.readOnly || !isWritable(control)) {
    const why = /loading|disabled/.test(field.state) ? field.state : 'read-only';
    fail(`It is ${why}. ${control.contract.disabledReason ?? 'Leave it out.'}`);
  }
  if (field.type === 'file') {
    const files = toFiles(control, given);
    return { ...wish, field, files, value: files.map(({ name }) => name) };
  }
  if (field.type === 'list')
    return { ...wish, field, value: toRowCount(field, given), isEmptiedFirst: Array.isArray(given) };
  const value = coerce(control, field, given);
  // Remember the secret that is being replaced, since the page may still show it.
  if (field.sensitive && field.type !== 'checkbox')
    rememberSecret(page, [secretsOf(control, page), given].flat());
  return { ...wish, field, value };
}
