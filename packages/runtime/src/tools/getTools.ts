import type { Runtime } from '../core/types.js';
import { claimName } from './claimName.js';
import { execute } from './execute.js';
import { generalTools } from './generalTools.js';
import { operationTools } from './operations.js';
import { describeTool, type Tool, type ToolSpec } from './tool.js';

/** `withFiles` gives a form's tool its file fields, for a caller that can turn a path into a file. */
export function screenTools(runtime: Runtime, withFiles = false): ToolSpec[] {
  // The MCP server adds a tool of this name.
  const taken = new Set(['open_page']);
  return [...generalTools(runtime), ...operationTools(runtime, withFiles)].map((spec) => ({
    ...spec,
    name: claimName(spec.name, 'action', taken),
  }));
}

/**
 * The tools of the screen as it is now: `read_page`, `act`, and one for each operation. At most 40.
 * A result's `view` leaves out what `caller` has seen. It is any object that stands for one conversation, such as its
 * list of messages. Without one, all calls on this runtime count as one conversation.
 */
export function getTools(runtime: Runtime, options?: { caller?: object | undefined }): Tool[] {
  const caller = options?.caller ?? runtime;
  return screenTools(runtime).map((spec) => ({
    ...describeTool(spec),
    execute: (input, call) => execute(runtime, spec, input, call, { caller }),
  }));
}
