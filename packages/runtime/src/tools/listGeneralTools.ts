import type { Runtime } from '../core/types.js';
import { generalTools } from './getTools.js';
import { defineTool, type Tool } from './tool.js';

export type ListedTool = Omit<Tool, 'execute'>;

/** `read_page` and `act`, which are listed even while there is no page to ask. */
export function listGeneralTools(): ListedTool[] {
  // Only `execute` would use the runtime.
  return generalTools({} as Runtime)
    .map(defineTool)
    .map(({ execute: _execute, ...listed }) => listed);
}
