import type { Field, GuardRequest } from '@cortexui/runtime';
import { clip } from '@cortexui/runtime/internal';
import { printable } from '../../cli/terminal.js';

const LONGEST_VALUE = 2000;

/** Quoted and escaped, so that no text of the page or of the agent can pass for a line of ours. */
function show(value: unknown): string {
  const text = JSON.stringify(value);
  const more = text.length > LONGEST_VALUE ? ` (${text.length} characters in all)` : '';
  return printable(clip(text, LONGEST_VALUE)) + more;
}

/** A value, and what the form calls it if it is a choice: `"c399" ("Alder Bakery")`. */
function showValue(value: unknown, field: Field | undefined): string {
  const chosen = field?.options?.filter((option) => [value].flat().includes(option.value)) ?? [];
  const isPlain = chosen.every((option) => option.label.toLowerCase() === option.value.toLowerCase());
  return isPlain ? show(value) : `${show(value)} (${show(chosen.map(({ label }) => label).join(', '))})`;
}

/** What the user is asked about a guarded action: the action, the record, the side effects and the values. */
export function wordRequest(origin: string, request: GuardRequest, fields: Field[]): string {
  const {
    label,
    action,
    id,
    entity,
    entityId,
    description,
    risk,
    sideEffects,
    values = {},
    labels = {},
  } = request;
  const record = [entity, entityId].filter((part) => part !== undefined).join(' ');
  return [
    `Let the agent do this on ${origin}?`,
    `Action: ${show(label)} (${show(action ?? id)})`,
    record && `Record: ${show(record)}`,
    description && `Description: ${show(description)}`,
    risk && `Risk: ${risk}`,
    sideEffects?.length && `Side effects: ${sideEffects.map(show).join(', ')}`,
    ...Object.entries(values).map(([name, value]) => {
      const field = fields.find((each) => each.name === name);
      return `${show((Object.hasOwn(labels, name) && labels[name]) || name)}: ${showValue(value, field)}`;
    }),
  ]
    .filter(Boolean)
    .join('\n');
}

/** What the user is asked when the page opens a native `confirm`. */
export const wordDialog = (origin: string, text: string): string =>
  `While the agent works on ${origin}, the page asks:\n${show(text)}`;
