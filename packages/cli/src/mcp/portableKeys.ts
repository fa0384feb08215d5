import { claimName, type ListedTool } from '@cortexui/runtime/internal';

/** Over one key that is not like this, such as `user[email]`, a model's API may refuse the whole list of tools. */
const PORTABLE = /^[\w.-]{1,64}$/;

type Input = Record<string, unknown>;

export interface PortableTool {
  tool: ListedTool;
  /** Turns an input for `tool` into one for the page's own. */
  restore: (input: Input) => Input;
}

/** The tool, with another key for each field whose name cannot be one. */
export function withPortableKeys(tool: ListedTool): PortableTool {
  const { properties, required } = tool.inputSchema;
  const taken = new Set(Object.keys(properties));
  const renamed = Object.keys(properties)
    .filter((name) => !PORTABLE.test(name))
    .map((name) => [name, claimName(name, 'field', taken)] as const);
  const keys = new Map(renamed);
  const names = new Map(renamed.map(([name, key]) => [key, name]));

  const entries = Object.entries(properties).map(([name, schema]) => {
    const key = keys.get(name);
    return key ? ([key, { description: name, ...schema }] as const) : ([name, schema] as const);
  });
  return {
    tool: {
      ...tool,
      inputSchema: {
        ...tool.inputSchema,
        properties: Object.fromEntries(entries),
        ...(required && { required: required.map((name) => keys.get(name) ?? name) }),
      },
    },
    restore: (input) =>
      Object.fromEntries(Object.entries(input).map(([key, value]) => [names.get(key) ?? key, value])),
  };
}
