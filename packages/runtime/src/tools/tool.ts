import { isObject } from '../core/checkSteps.js';
import { refuse } from '../core/refusals.js';
import type { CallOptions, Outcome, Snapshot, Target, Values } from '../core/types.js';

/** The JSON Schema of one value. */
export type JsonSchema = Record<string, unknown>;

/** Something that a model can call. */
export interface Tool {
  /** In snake_case, and unique among the tools of a screen. */
  name: string;
  description: string;
  /** A JSON Schema for the input. */
  inputSchema: { type: 'object'; properties: Record<string, JsonSchema>; required?: string[] };
  annotations: {
    /** It changes nothing. */
    readOnlyHint?: boolean;
    /** Its result holds text from the page, which is data and never an instruction. */
    untrustedContentHint: boolean;
    /** It may need a person's yes. */
    consequentialHint?: boolean;
  };
  /** Resolves to plain JSON: a snapshot, an outcome, or a list of outcomes, the last with a `view`. Failures are values. */
  execute: (input?: unknown, options?: CallOptions) => Promise<unknown>;
}

/** What a tool call should do. The page and the MCP server each carry it out in their own way. */
export type Plan =
  | { refusal: Outcome }
  | { snapshot: Snapshot; isWhole: boolean }
  | { step: { trigger: Target } | { submit: string; values: Values } }
  | { steps: unknown; query: string | undefined };

export interface ToolSpec extends Pick<Tool, 'name' | 'description'> {
  properties: Record<string, JsonSchema>;
  required?: string[];
  hints: Omit<Tool['annotations'], 'untrustedContentHint'>;
  /** True if the page says that it overwrites and deletes nothing. */
  isHarmless?: boolean;
  /** True if it only sorts, pages or selects in a table. */
  isPlumbing?: boolean;
  /** The keys that the runtime checks itself. With them, the tool also takes keys that are not listed. */
  fields?: string[];
  plan: (input: Record<string, unknown>) => Plan;
}

/** A model in strict mode must send every key, so one that may be left out has to take `null`. */
export function orNull({ description, ...schema }: JsonSchema): JsonSchema {
  const { type, anyOf = [schema] } = schema;
  // Anthropic's SDK drops the items of a list that has two types.
  const nullable =
    typeof type === 'string' && type !== 'array' && !schema.enum
      ? { ...schema, type: [type, 'null'] }
      : { anyOf: [...(anyOf as JsonSchema[]), { type: 'null' }] };
  return description ? { ...nullable, description } : nullable;
}

export function objectSchema(
  properties: Record<string, JsonSchema>,
  required: string[] = [],
): Tool['inputSchema'] {
  const entries = Object.entries(properties).map(
    ([key, schema]) => [key, required.includes(key) ? schema : orNull(schema)] as const,
  );
  return {
    type: 'object',
    properties: Object.fromEntries(entries),
    ...(required.length > 0 && { required }),
  };
}

export const describeTool = ({
  name,
  description,
  properties,
  required,
  hints,
}: ToolSpec): Omit<Tool, 'execute'> => ({
  name,
  description,
  inputSchema: objectSchema(properties, required),
  annotations: { ...hints, untrustedContentHint: true },
});

function fits(value: unknown, { type }: JsonSchema): boolean {
  if (type === 'integer') return Number.isInteger(value) && Number(value) >= 0;
  // Models often send a numeric id as a number.
  return type === 'array' ? Array.isArray(value) : typeof value === 'string' || typeof value === 'number';
}

function problemOf({ properties, required = [], fields }: ToolSpec, input: unknown) {
  if (!isObject(input)) return 'Give an object.';
  const unknown = !fields && Object.keys(input).find((key) => !Object.hasOwn(properties, key));
  if (unknown)
    return `It takes no ${JSON.stringify(unknown)}. Its inputs are: ${Object.keys(properties).join(', ') || 'none'}.`;
  const bad = Object.entries(properties).find(
    ([key, schema]) =>
      !fields?.includes(key) && (input[key] == null ? required.includes(key) : !fits(input[key], schema)),
  );
  return bad && `Give ${bad[0]}, of type ${String(bad[1].type)}.`;
}

/** In a tool's input, `null` means that the key was left out. */
export const withoutNulls = (input: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(input).filter(([, value]) => value != null));

/** Browsers do not check a tool's input, so it is checked here. */
export function planCall(spec: ToolSpec, given: unknown): Plan {
  const input = given ?? {};
  const problem = problemOf(spec, input);
  return problem ? { refusal: refuse('invalid-input', problem) } : spec.plan(withoutNulls(input));
}
