import type { Runtime } from '../core/types.js';
import { generalTools, readSurroundings } from './generalTools.js';
import { screenTools } from './getTools.js';
import { describeTool, planCall, type Plan, type Tool, type ToolSpec } from './tool.js';
import { readView } from './view.js';
import { watchScreen } from './watchScreen.js';

export type ListedTool = Omit<Tool, 'execute'> & Pick<ToolSpec, 'isHarmless'>;

const list = (specs: ToolSpec[]): ListedTool[] =>
  specs
    .filter((spec) => !spec.isPlumbing)
    .map((spec) => ({ ...describeTool(spec), isHarmless: spec.isHarmless }));

/** What `cortexui mcp` needs of the tools. It takes a call's steps itself, so that they outlive a page load. */
export interface ForServer {
  /** `read_page` and `act`, which are listed even while there is no page to ask. */
  listGeneralTools: () => ListedTool[];
  /** Leaves out the tools that sort, page or select in a table. They can still be called. */
  listTools: (runtime: Runtime, withFiles: boolean) => ListedTool[];
  /** If there is no such tool, it gives the names of those that there are. */
  planTool: (runtime: Runtime, name: string, input: unknown) => Plan | { names: string[] };
  readSurroundings: typeof readSurroundings;
  readView: typeof readView;
  watchScreen: typeof watchScreen;
}

export const forServer: ForServer = {
  // Only a plan would use the runtime.
  listGeneralTools: () => list(generalTools({} as Runtime)),
  listTools: (runtime, withFiles) => list(screenTools(runtime, withFiles)),
  planTool(runtime, name, input) {
    const isNamed = (spec: ToolSpec) => spec.name === name;
    const specs = generalTools(runtime).some(isNamed) ? generalTools(runtime) : screenTools(runtime);
    const spec = specs.find(isNamed);
    return spec ? planCall(spec, input) : { names: list(specs).map((each) => each.name) };
  },
  readSurroundings,
  readView,
  watchScreen,
};
