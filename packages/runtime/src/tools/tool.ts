import { refuse } from '../core/refusals.js';
import { isObject } from '../core/checkSteps.js';
import type { CallOptions } from '../core/types.js';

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
  /** Resolves to plain JSON: a snapshot, an outcome, or a list of outcomes. Failures are values. */
  execute: (input?: unknown, options?: CallOptions) => Promise<unknown>;
}

export interface ToolSpec extends Pick<Tool, 'name' | 'description'> {
  properties: Record<string, JsonSchema>;
  required?: string[];
  hints: Omit<Tool['annotations'], 'untrustedContentHint'>;
  /** The keys that `run` checks itself. With them, it also takes keys that are not listed. */
  fields?: string[];
  run: (input: Record<string, unknown>, options?: CallOptions) => unknown;
}

function fits(value: unknown, { type }: JsonSchema): boolean {
  if (type === 'integer') return Number.isInteger(value) && Number(value) >= 0;
  // Models often send a numeric id as a number.
  return type === 'array' ? Array.isArray(value) : typeof value === 'string' || typeof value === 'number';
}

/** Browsers do not check a tool's input, so it is checked here. */
export function defineTool({
  name,
  description,
  properties,
  required = [],
  hints,
  fields,
  run,
}: ToolSpec): Tool {
  function problemOf(input: unknown) {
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

  return {
    name,
    description,
    inputSchema: { type: 'object', properties, ...(required.length > 0 && { required }) },
    annotations: { ...hints, untrustedContentHint: true },
    async execute(given, options) {
      const input = given ?? {};
      const problem = problemOf(input);
      return problem
        ? refuse('invalid-input', problem)
        : await run(input as Record<string, unknown>, options);
    },
  };
}
