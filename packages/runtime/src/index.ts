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
} from './types.js';
export { installCortexUIRuntime } from './session/install.js';
export { getTools } from './tools/getTools.js';
export { registerWebMcp } from './tools/registerWebMcp.js';
export type { Tool } from './tools/tool.js';
