import type { Action, Runtime, Snapshot } from '../core/types.js';
import { describeOperation, nameOf, type Operation, type Twins } from './describeOperation.js';
import { formsIn, formTool } from './formTool.js';
import { findControls } from './generalTools.js';
import type { ToolSpec } from './tool.js';

const MOST_OPERATIONS = 38;

function groupByName<Item extends Operation>(items: Item[]): Twins<Item>[] {
  const groups = new Map<string, Twins<Item>>();
  for (const item of items) {
    const name = nameOf(item);
    // A record id elsewhere in a name would put record text in a tool's name. `act` reaches it.
    if (item.entityId !== undefined && `-${name}`.includes(`-${item.entityId}-`)) continue;
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return [...groups.values()];
}

/** By the names that `DataTable` and `Pagination` give. */
const isPlumbing = (name: string, { tables = [] }: Snapshot) =>
  /-(next|previous)-page$/.test(name) ||
  tables.some(
    ({ id }) =>
      name.startsWith(id) &&
      /^-(sort-.+|select-(row|all|all-pages)|clear-selection)$/.test(name.slice(id.length)),
  );

function actionTool(twins: Twins<Action>, screen: Snapshot): ToolSpec {
  const shared = describeOperation(twins, screen);
  if (twins.some(({ section }) => section !== twins[0].section))
    shared.properties.section = { type: 'string' };
  return {
    ...shared,
    isPlumbing: isPlumbing(shared.name, screen),
    plan: (input) => ({ step: { trigger: { ...input, action: shared.name } } }),
  };
}

/**
 * One tool for each form, then one for each action, however many records it is on. Sorting, paging and selecting come
 * last.
 */
export function operationTools(runtime: Runtime, withFiles: boolean): ToolSpec[] {
  const screen = runtime.snapshot({ limit: 3 });
  const placeOf = (operation: Operation) => `${nameOf(operation)} ${operation.entityId ?? screen.entityId}`;
  /** The buttons that a form's tool stands for, by id or by operation and record. */
  const submitters = new Set<string | null>();

  const formTools = groupByName(formsIn(screen))
    .slice(0, MOST_OPERATIONS)
    .flatMap((twins) => {
      const form = runtime.getFormSchema(twins[0].id);
      if (!form) return [];
      twins[0] = form;
      for (const key of [form.submitAction, ...twins.map(placeOf)]) submitters.add(key);
      return formTool(runtime, form, twins, screen, withFiles);
    });

  // A page that the MCP server reads may bring an older runtime.
  const actions = [
    ...runtime.getAvailableActions(),
    ...(findControls(runtime)?.getRevealedActions?.() ?? []),
  ].filter((action) => !submitters.has(action.id) && !submitters.has(placeOf(action)));
  const actionTools = groupByName(actions)
    .map((twins) => actionTool(twins, screen))
    .sort((a, b) => Number(a.isPlumbing) - Number(b.isPlumbing));
  return [...formTools, ...actionTools].slice(0, MOST_OPERATIONS);
}
