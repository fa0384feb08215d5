export type {
  Action,
  CallOptions,
  Changes,
  Field,
  FormSchema,
  GuardHook,
  GuardRequest,
  Outcome,
  RefusalCode,
  Runtime,
  RuntimeEvent,
  RuntimeOptions,
  Safety,
  ScreenContext,
  Snapshot,
  SnapshotOptions,
  Step,
  Target,
  Values,
  VisibleEntity,
} from './core/types.js';
export { installCortexUIRuntime } from './install.js';
export { getTools } from './tools/getTools.js';
export { registerWebMcp } from './tools/registerWebMcp.js';
export type { Tool } from './tools/tool.js';
