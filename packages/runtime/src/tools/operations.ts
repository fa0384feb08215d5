import { withoutRecordId } from '@cortexui/contract/internal';
import { refuse } from '../core/refusals.js';
import { clip } from '../core/bounds.js';
import { defined } from '../core/defined.js';
import type { Field, FormSchema, Runtime } from '../core/types.js';
import { fieldSchema } from './fieldSchema.js';
import type { JsonSchema, ToolSpec } from './tool.js';

type Operation = Pick<FormSchema, 'id'> &
  Partial<
    Pick<FormSchema, 'action' | 'entity' | 'entityId' | 'description' | 'actionType' | 'confirmationRequired'>
  >;

const MOST_OPERATIONS = 38;
const STRING = { type: 'string' };

const nameOf = ({ action, id, entityId }: Operation) => withoutRecordId(action ?? id, entityId);

function groupByName<Item extends Operation>(items: Item[]): [string, [Item, ...Item[]]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const name = nameOf(item);
    // A record id elsewhere in a name would put record text in a tool's name. `act` reaches it.
    if (item.entityId !== undefined && `-${name}`.includes(`-${item.entityId}-`)) continue;
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return [...groups];
}

/** From one read. Each `getFormSchema` reads the whole page again, and a table may have a form in every row. */
function readForms(runtime: Runtime): Operation[] {
  const { forms = [], entityId } = runtime.snapshot({ limit: 0 });
  // A snapshot leaves the screen's own record unsaid.
  return forms.map((form) => ({ entityId, ...form }));
}

/** What the tools of forms and of actions share. */
function describeOperation(
  name: string,
  twins: [Operation, ...Operation[]],
  screenRecord: string | null,
  verb: string,
) {
  const [{ entity, description, actionType }] = twins;
  const hasRecords = twins.some(({ entityId }) => entityId !== undefined);
  const needsPerson = twins.some((twin) => twin.confirmationRequired);
  // On a record, the page's description may hold that record's text, so only names are used.
  const what =
    (!hasRecords && description) || `${verb} ${name}${hasRecords && entity ? ` for one ${entity}` : ''}.`;
  const properties: Record<string, JsonSchema> = hasRecords ? { entityId: STRING } : {};
  return {
    name,
    description: clip(what) + (needsPerson ? ' Asks the user first.' : ''),
    properties,
    required: twins.every(({ entityId }) => entityId !== undefined && entityId !== screenRecord)
      ? ['entityId']
      : [],
    hints: defined({
      readOnlyHint: (actionType === 'read' && !needsPerson) || undefined,
      consequentialHint: needsPerson || undefined,
    }),
  };
}

function formTool(
  runtime: Runtime,
  form: FormSchema,
  shared: ReturnType<typeof describeOperation>,
): ToolSpec {
  const fields = form.fields.filter((field) => !field.readOnly && field.type !== 'file');
  const names = fields.map((field) => field.name);
  const keyOf = ({ name, id }: Field) => (names.indexOf(name) === names.lastIndexOf(name) ? name : id);
  // In a row, a field's label may name the row's record.
  const wording = shared.required.length > 0 && { label: '', description: '' };
  return {
    ...shared,
    properties: {
      ...shared.properties,
      ...Object.fromEntries(fields.map((field) => [keyOf(field), fieldSchema({ ...field, ...wording })])),
    },
    required: [...new Set([...shared.required, ...fields.filter((field) => field.required).map(keyOf)])],
    fields: fields.map(keyOf),
    run(input, options) {
      const { entityId, ...values } = names.includes('entityId') ? { entityId: undefined } : input;
      const [match, twin] = readForms(runtime).filter(
        (each) =>
          nameOf(each) === shared.name && (entityId == null || each.entityId === String(entityId as string)),
      );
      if (!match || twin)
        return refuse(
          twin ? 'ambiguous' : 'not-found',
          'No one form on the page matches. Call read_page, then act.',
        );
      return runtime.submit(match.id, names.includes('entityId') ? input : values, options);
    },
  };
}

/** One tool for each form, then one for each action, however many records it is on. */
export function operationTools(runtime: Runtime): ToolSpec[] {
  const screenRecord = runtime.getScreenContext().entityId;
  const placeOf = (operation: Operation) => `${nameOf(operation)} ${operation.entityId ?? screenRecord}`;
  /** The buttons that a form's tool stands for, by id or by operation and record. */
  const submitters = new Set<string | null>();

  const formTools = groupByName(readForms(runtime))
    .slice(0, MOST_OPERATIONS)
    .flatMap(([name, twins]) => {
      const form = runtime.getFormSchema(twins[0].id);
      if (!form) return [];
      twins[0] = form;
      for (const key of [form.submitAction, ...twins.map(placeOf)]) submitters.add(key);
      return formTool(runtime, form, describeOperation(name, twins, screenRecord, 'Fill and submit'));
    });

  const actions = runtime
    .getAvailableActions()
    .filter((action) => !submitters.has(action.id) && !submitters.has(placeOf(action)));
  const actionTools = groupByName(actions).map(([name, twins]): ToolSpec => {
    const shared = describeOperation(name, twins, screenRecord, 'Run');
    if (twins.some(({ section }) => section !== twins[0].section)) shared.properties.section = STRING;
    return { ...shared, run: (input, options) => runtime.trigger({ ...input, action: name }, options) };
  });
  return [...formTools, ...actionTools].slice(0, MOST_OPERATIONS);
}
