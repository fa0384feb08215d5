import { isFile, isObject } from '../core/checkSteps.js';
import { refuse } from '../core/refusals.js';
import type { Field, FormSchema, Runtime, Snapshot } from '../core/types.js';
import { outsideLists } from '../read/lists.js';
import { claimName } from './claimName.js';
import { describeOperation, nameOf, type Operation, type Twins } from './describeOperation.js';
import { fieldSchema } from './fieldSchema.js';
import { withoutNulls, type ToolSpec } from './tool.js';

/** A model's API may refuse the whole list of tools if one key does not match this, as `user[email]` does not. */
const PORTABLE = /^[\w.-]{1,64}$/;

/** From one read. Each `getFormSchema` reads the whole page again, and a table may have a form in every row. */
export function formsIn({ forms = [], entityId }: Snapshot): Operation[] {
  // A snapshot leaves out the id of the screen's own record.
  return forms.map((form) => ({ entityId, ...form }));
}

const isEmpty = ({ value }: Field) =>
  [value].flat().every((part) => part === '' || part === null || part === false);

/** In a list's row too, `null` means that the key was left out. */
function withoutRowNulls(value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  const clean = (row: object) =>
    Object.entries(withoutNulls(row)).map(([key, part]) => [key, withoutRowNulls(part)]);
  return value.map((row: unknown) =>
    isObject(row) && !isFile(row) ? (Object.fromEntries(clean(row)) as object) : row,
  );
}

/** Each field with its `name` for `submit`, and its `key` in the tool's input. */
function withKeys(form: FormSchema, withFiles: boolean) {
  const names = form.fields.map((field) => field.name);
  const taken = new Set([...names, ...form.fields.map(({ id }) => id)]);
  return outsideLists(form.fields)
    .filter((field) => !field.readOnly && (withFiles || field.type !== 'file'))
    .map((field) => {
      const name = names.indexOf(field.name) === names.lastIndexOf(field.name) ? field.name : field.id;
      return { field, name, key: PORTABLE.test(name) ? name : claimName(name, 'field', taken) };
    });
}

/** The tool that fills and submits `form`, or one of its twins. */
export function formTool(
  runtime: Runtime,
  form: FormSchema,
  twins: Twins,
  screen: Snapshot,
  withFiles: boolean,
): ToolSpec {
  const shared = describeOperation(
    twins,
    screen,
    'Fills and submits the form; a field left out or null keeps its value.',
  );
  const fields = withKeys(form, withFiles);
  // In a row, a field's label may name the row's record.
  const wording = shared.required.length > 0 && { label: '', description: '' };
  const schemas = fields.map(
    ({ field, name, key }) =>
      [
        key,
        { ...(key !== name && { description: name }), ...fieldSchema({ ...field, ...wording }) },
      ] as const,
  );
  // Another row's form may hold what this one lacks.
  const needed = fields.filter(({ field }) => field.required && isEmpty(field) && twins.length === 1);
  const names = new Map(withKeys(form, true).map(({ key, name }) => [key, name]));
  return {
    ...shared,
    properties: { ...shared.properties, ...Object.fromEntries(schemas) },
    required: [...new Set([...shared.required, ...needed.map(({ key }) => key)])],
    fields: fields.map(({ key }) => key),
    plan(input) {
      const { entityId, ...rest } = input;
      const isField = names.has('entityId');
      const [match, twin] = formsIn(runtime.snapshot({ limit: 0 })).filter(
        (each) =>
          nameOf(each) === shared.name &&
          (isField || entityId == null || each.entityId === String(entityId as string)),
      );
      if (!match || twin) {
        const advice = 'No one form on the page matches. Call read_page, then act.';
        return { refusal: refuse(twin ? 'ambiguous' : 'not-found', advice) };
      }
      const values = Object.entries(isField ? input : rest).map(
        ([key, value]) => [names.get(key) ?? key, withoutRowNulls(value)] as const,
      );
      return { step: { submit: match.id, values: Object.fromEntries(values) } };
    },
  };
}
